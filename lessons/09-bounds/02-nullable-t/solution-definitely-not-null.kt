open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun <T> echo(value: T): T = value

val nobody = echo<Dog?>(null)

fun register(member: Any) = println("Registered")

fun <T> enrol(value: T & Any): T {
    register(value)
    return value
}

fun main() {
    println(enrol(Dog("Rex")).name)
}
