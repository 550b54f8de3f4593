open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Cloakroom {
    private val hooks = mutableMapOf<Int, Any>()

    fun leave(ticket: Int, item: Any) {
        hooks[ticket] = item
    }

    fun peek(ticket: Int): Any? = hooks[ticket]

    inline fun <reified T> collect(ticket: Int): T? =
        peek(ticket) as? T
}

fun main() {
    val room = Cloakroom()
    room.leave(1, Cat("Tom"))
    println(room.collect<Dog>(1)?.bark())
}
