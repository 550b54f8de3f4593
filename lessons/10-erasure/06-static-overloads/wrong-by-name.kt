open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun sound(pet: Animal) = "Hello"
fun sound(pet: Dog) = "Woof"

fun <T : Animal> introduce(pet: T) =
    println(if (pet.name == "Rex") "Woof" else "Hello")

fun main() {
    println(sound(Dog("Rex")))
    introduce(Dog("Rex"))
}
