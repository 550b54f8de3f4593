open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun giveUp(reason: String): Nothing? {
    throw IllegalStateException(reason)
}

fun fetch(found: Dog?): Dog {
    if (found == null) return giveUp("no dog")
    return found
}

fun main() {
    val done: Unit = println(fetch(Dog("Rex")).name)
}
