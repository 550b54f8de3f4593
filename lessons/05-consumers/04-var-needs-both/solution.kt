open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

fun main() {
    val box: Box<Dog> = Box(Dog("Rex"))
    box.item = Dog("Fido")
    println(box.item.bark())
}
