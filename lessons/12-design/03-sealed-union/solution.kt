open class Animal(val name: String)
sealed interface Guest
class Dog(name: String) : Animal(name), Guest
class Cat(name: String) : Animal(name), Guest
class Goat(name: String) : Animal(name)

fun fee(guest: Guest): Int = when (guest) {
    is Dog -> 30
    is Cat -> 20
}

fun total(vararg guests: Guest) = guests.sumOf { fee(it) }

fun main() {
    println(total(Dog("Rex"), Cat("Tom")))
}
