open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun <T> pairUp(item: T): List<T> = listOf(item, item)

val twoDogs: (Dog) -> List<Dog> = ::pairUp
fun <T> twice(item: T) = pairUp(item)

fun main() {
    println(twice(Dog("Rex")).last().bark())
    println(twice("hello").last().length)
}
