open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Cloakroom {
    val hooks = mutableMapOf<Int, Any>()

    fun leave(ticket: Int, item: Any) {
        hooks[ticket] = item
    }

    inline fun <reified T> collect(ticket: Int): T? = hooks[ticket] as? T
}

fun main() {
    val room = Cloakroom()
    room.leave(1, Cat("Tom"))
    println(room.collect<Dog>(1)?.bark())
}
