open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

fun <T, R> Box<T>.map(change: (T) -> R): Box<R> =
    Box(change(item))

fun <T> Box<T>.replace(next: T): Any? {
    val old = item
    item = next
    return old
}

fun main() {
    val label = Box(Dog("Rex")).map { it.name }
    println(label.replace("Fido"))
}
