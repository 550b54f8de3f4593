open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

val pen = arrayOf<Animal>(Dog("Rex"), Dog("Fido"))

fun main() {
    val animals = pen
    animals[0] = Cat("Tom")
    println("Tom")
}
