open class Animal(val name: String) {
    open fun sound() = "Hello"
}
class Dog(name: String) : Animal(name) {
    override fun sound() = "Woof"
}
class Cat(name: String) : Animal(name)

fun <T : Animal> introduce(pet: T) = println(pet.sound())

fun main() {
    println(Dog("Rex").sound())
    introduce(Dog("Rex"))
}
