open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun describe(value: Any) = "This is $value"

fun main() {
    val stray: Dog? = null
    println(describe(42))
    println(describe(stray ?: "nobody"))
}
