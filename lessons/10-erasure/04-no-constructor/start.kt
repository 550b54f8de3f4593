open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun <T : Animal> litter(size: Int): List<T> {
    return List(size) { T("Baby $it") }
}

fun main() {
    for (puppy in litter(2, ::Dog)) println(puppy.bark())
}
