open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun <T> T.logged(): T {
    println("passing through")
    return this
}

fun main() {
    println(Dog("Fido").also { println("hello") }.bark())
    println(Dog("Rex").logged().bark())
}
