/** One error, on line 4, which `out` on `T` would cure. */
export const INVARIANT_BOX = `open class Animal
class Dog : Animal()
class Box<T>(val item: T)
fun widen(dogs: Box<Dog>): Box<Animal> = dogs
`;
