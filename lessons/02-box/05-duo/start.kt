open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

class Duo(val left: Any, val right: Any) {
    fun flipped(): Duo = Duo(right, left)
}

fun boxLeft(duo: Duo): Box<Any> = Box(duo.left)

fun main() {
    val entry = Duo(3, Dog("Rex"))
    println(entry.left + 1)
    println(boxLeft(entry.flipped()).item.bark())
}
