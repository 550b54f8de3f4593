/** Declarations that the tests of the panels build on. */
export const ANIMALS = `open class Animal
open class Dog : Animal()
class Cat : Animal()
`;

export const FRUIT = `open class Fruit
open class Citrus : Fruit()
class Orange : Citrus()
class Crate<T> {
    fun add(item: T) {}
    fun last(): T = TODO()
    fun size(): Int = 0
}
`;

/** Takes the `¦` out of a program, and gives where it was. */
export function withCursor(marked: string): [text: string, offset: number] {
  return [marked.replace('¦', ''), marked.indexOf('¦')];
}
