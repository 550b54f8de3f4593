open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun <T : Animal> litter(size: Int, make: (String) -> T): List<T> {
    return listOf(make("Baby 0"), make("Baby 1"))
}

fun main() {
    for (puppy in litter(2, ::Dog)) println(puppy.bark())
}
