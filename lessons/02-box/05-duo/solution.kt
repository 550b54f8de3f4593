open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

class Duo<L, R>(val left: L, val right: R) {
    fun flipped(): Duo<R, L> = Duo(right, left)
}

fun <L, R> boxLeft(duo: Duo<L, R>): Box<L> = Box(duo.left)

fun main() {
    val entry = Duo(3, Dog("Rex"))
    println(entry.left + 1)
    println(boxLeft(entry.flipped()).item.bark())
}
