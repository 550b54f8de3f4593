open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

sealed interface Chain<out T>
class Link<T>(var head: T, var tail: Chain<T>) : Chain<T>
object End : Chain<Nothing>

fun main() {
    val dogs: Chain<Dog> = Link(Dog("Rex"), End)
    val pets: Link<Animal> = Link(Cat("Tom"), dogs)
    println(pets.head.name)
}
