open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun sound(pet: Animal) = "Hello"
fun sound(pet: Dog) = "Woof"

inline fun <reified T : Animal> introduce(pet: T) = println(sound(pet))

fun main() {
    println(sound(Dog("Rex")))
    introduce(Dog("Rex"))
}
