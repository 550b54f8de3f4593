open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun adopt(name: String): Dog = Dog(name)

fun tag(pet: Animal?): String = pet?.name ?: "nobody"

fun closed(): Nothing = throw Exception("Closed")

fun main() {
    val open = true
    val rex = if (open) adopt("Rex") else closed()
    println(rex.bark())
    println(tag(Cat("Tom")))
    println(tag(null))
}
