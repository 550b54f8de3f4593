open class Animal(val name: String)

class Dog(name: String) : Animal(name)

class Cat(name: String) : Animal(name)

open class Fruit

open class CitrusFruit : Fruit()

class Orange : CitrusFruit()

class Apple : Fruit()

class Box<T>(var item: T)

interface Producer<out T> {
    fun produce(): T
}

interface Consumer<in T> {
    fun consume(item: T)
}

interface Crate<T> {
    fun add(item: T)
    fun last(): T
}

interface Kennel<T : Animal> {
    var resident: T
}
