open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun greet(guest: Dog) = "Hello, ${guest.name}!"

fun main() {
    val pet: Dog = Dog("Rex")
    println(greet(pet))
}
