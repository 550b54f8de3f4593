open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

open class Sitter {
    open fun playmate(guest: Dog): Animal = Cat("Tom")
}

class DogSitter : Sitter() {
    fun playmate(guest: Animal): Dog = Dog("Fido")
}

fun main() {
    val sitter: Sitter = DogSitter()
    println(sitter.playmate(Dog("Rex")).name)
}
