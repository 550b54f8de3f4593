open class Animal(val name: String) {
    override fun toString() = name
}
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun main() {
    val cats: List<Animal> = listOf(Cat("Tom"))
    val dogs = cats as List<Dog>
    println("Cast done")
    println(dogs[0])
    dogs.forEach { it.bark() }
}
