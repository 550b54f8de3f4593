open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun greet(guest: Any) = "Hello, $guest!"

fun main() {
    val pet: Animal = Dog("Rex")
    println(greet(pet))
}
