open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun <T : Animal> longerName(a: T, b: T): T {
    println(a.toString())
    return listOf(a, b).maxBy { it.name.length }
}

fun main() {
    println(longerName(Dog("Rex"), Dog("Fido")).bark())
}
