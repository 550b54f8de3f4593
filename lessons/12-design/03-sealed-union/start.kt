open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)
class Goat(name: String) : Animal(name)

fun fee(guest: Animal): Int = when (guest) {
    is Dog -> 30
    is Cat -> 20
}

fun total(vararg guests: Animal) = guests.sumOf { fee(it) }

fun main() {
    println(total(Dog("Rex"), Cat("Tom")))
}
