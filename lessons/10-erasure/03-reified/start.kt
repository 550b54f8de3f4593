open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun <T> countOf(things: List<Any>): Int {
    return things.count { it is T }
}

fun main() {
    val things = listOf(Dog("Rex"), listOf(Cat("Tom")))
    println(countOf<Dog>(things))
}
