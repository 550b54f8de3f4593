open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box(var item: Any)

fun main() {
    val box = Box(Dog("Rex"))
    box.item = "a shoe"
    println(box.item.bark())
}
