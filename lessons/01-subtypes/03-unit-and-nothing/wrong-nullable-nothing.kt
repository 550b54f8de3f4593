open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun giveUp(reason: String): Nothing? {
    throw IllegalStateException(reason)
}

fun fetch(found: Dog?): Dog {
    return found ?: giveUp("no dog")
}

fun main() {
    val done: Unit = println(fetch(Dog("Rex")).name)
}
