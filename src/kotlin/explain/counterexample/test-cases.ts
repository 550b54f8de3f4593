import { ANIMALS, FRUIT } from '../test-programs';

/** Programs whose first error has a counterexample, each with a piece of that counterexample. */
export const BREAKABLE: readonly (readonly [name: string, text: string, piece: string])[] = [
  [
    'a parameter of an out type',
    `${ANIMALS}class Shelter<out T : Animal> { fun admit(newcomer: T) {} }`,
    'fun admit(newcomer: @UnsafeVariance T)',
  ],
  ['a result of an in type', `${ANIMALS}interface Sink<in T> { fun peek(): T }`, 'fun peek(): @UnsafeVariance T'],
  ['a var', `${ANIMALS}class Basket<out T>(var pet: T)`, 'var pet: @UnsafeVariance T'],
  [
    'a flip in a function type',
    'class Feed<in T> { fun <R> each(action: (T) -> R): R? = null }',
    '(@UnsafeVariance T) -> R',
  ],
  ['a mutable list in a property', `${ANIMALS}class Pack<out T>(val all: MutableList<T>)`, '.all.add('],
  ['an array in a property', `${ANIMALS}class Pack<out T>(val all: Array<T>)`, '.all[0] = '],
  ['a receiver', 'interface Printer<out T> { fun T.show(): String }', 'fun (@UnsafeVariance T).show()'],
  ['a vararg', 'class Log<out T> { fun write(level: Int, vararg lines: T) {} }', 'vararg lines: @UnsafeVariance T'],
  ['a bound of a function', `${ANIMALS}class Pen<out T> { fun <V : T> take(v: V) {} }`, '<V : @UnsafeVariance T>'],
  ['a library supertype', 'interface Rank<out T> : Comparable<T>', 'Comparable<@UnsafeVariance T>'],
  ['a number, which the JVM would convert', 'interface Meter<out T : Number> { fun record(value: T) }', ': Int? = '],
  ['an out projection', `${FRUIT}fun f(crate: Crate<out Fruit>) = crate.add(Orange())`, 'fruits.add(Orange())'],
  ['a self type', 'interface Gauge<in G : Gauge<G>> { fun next(): G }', 'The bounds are left out'],
  ['a star', 'fun f(list: MutableList<*>) = list.add(1)', 'val list: MutableList<*>'],
  [
    'a projected var',
    `${ANIMALS}class Box<T>(var item: T)\nfun f(box: Box<out Animal>) { box.item = Cat() }`,
    '.item = Cat()',
  ],
  ['a projected map', `${ANIMALS}fun f(map: MutableMap<String, out Animal>) { map["a"] = Cat() }`, '] = Cat()'],
  ['a projected array', 'fun f(all: Array<out Any>) { all[0] = "x" }', 'ArrayStoreException'],
  ['a projection of a final class', 'fun f(list: MutableList<out String>) = list.add("x")', 'stand in'],
  ['an invariant list', `${ANIMALS}fun f(dogs: MutableList<Dog>): MutableList<Animal> = dogs`, 'animals.add(Cat())'],
  [
    'an invariant var',
    `${ANIMALS}class Box<T>(var item: T)\nfun f(b: Box<Dog>): Box<Animal> = b`,
    'animals.item = Cat()',
  ],
  [
    'a class that could be covariant',
    `${ANIMALS}class Box<T>(val item: T)\nfun f(b: Box<Dog>): Box<Animal> = b`,
    'has no `put`',
  ],
  ['a producer the wrong way', `${ANIMALS}fun f(all: List<Animal>): List<Dog> = all`, 'val dog: Dog = dogs.last()'],
  [
    'a consumer the wrong way',
    `${ANIMALS}interface Vet<in T> { fun treat(pet: T) }\nclass DogVet : Vet<Dog> { override fun treat(pet: Dog) {} }\nval v: Vet<Animal> = DogVet()`,
    'class DogVet : Vet<Dog>',
  ],
  ['a function type', `${ANIMALS}fun f(walk: (Dog) -> Unit): (Animal) -> Unit = walk`, '(Cat())'],
  [
    'a nested argument',
    `${ANIMALS}fun f(l: List<MutableList<Dog>>): List<MutableList<Animal>> = l`,
    '.last().add(Cat())',
  ],
  [
    'a type parameter',
    `${ANIMALS}fun <T : Animal> f(l: MutableList<T>): MutableList<Animal> = l`,
    'as MutableList<Animal>',
  ],
  ['a class token', `${ANIMALS}val kind: kotlin.reflect.KClass<Animal> = Dog::class`, '.cast(Cat())'],
  ['an array the wrong way', `${ANIMALS}fun f(all: Array<Animal>): Array<Dog> = all`, 'as Array<Dog>'],
  [
    'nested and oddly named classes',
    'sealed class `A pet` { class Dog : `A pet`() }\nclass Zoo { class Pen<out T : `A pet`> { fun `let in`(t: T) {} } }',
    '.`let in`(',
  ],
];
