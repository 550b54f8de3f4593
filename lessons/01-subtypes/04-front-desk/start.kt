open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun adopt(name: String): Animal = Dog(name)

fun tag(pet: Dog?): String = pet?.name ?: "nobody"

fun closed(): Any = throw Exception("Closed")

fun main() {
    val open = true
    val rex = if (open) adopt("Rex") else closed()
    println(rex.bark())
    println(tag(Cat("Tom")))
    println(tag(null))
}
