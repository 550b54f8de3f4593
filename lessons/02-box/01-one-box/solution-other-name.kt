open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<Content>(var item: Content)

fun main() {
    val box = Box(Dog("Rex"))
    box.item = Dog("Fido")
    println(box.item.bark())
}
