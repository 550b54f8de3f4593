open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

open class Sitter {
    open fun playmate(guest: Dog): Dog = Dog("Fido")
}

class DogSitter : Sitter()

fun main() {
    val sitter: Sitter = DogSitter()
    println(sitter.playmate(Dog("Rex")).name)
}
