open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun <T> either(a: T, b: T): T = a

val pet = either(Dog("Rex"), Cat("Tom"))

val waiting: MutableList<Animal> = mutableListOf()

fun main() {
    waiting.add(pet)
    println(waiting.size)
}
