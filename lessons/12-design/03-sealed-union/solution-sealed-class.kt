open class Animal(val name: String)
sealed class Guest(name: String) : Animal(name)
class Dog(name: String) : Guest(name)
class Cat(name: String) : Guest(name)
class Goat(name: String) : Animal(name)

fun fee(guest: Guest): Int = when (guest) {
    is Dog -> 30
    is Cat -> 20
}

fun total(vararg guests: Guest) = guests.sumOf { fee(it) }

fun main() {
    println(total(Dog("Rex"), Cat("Tom")))
}
