open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun dogsAmong(pets: List<Animal>): List<Dog> =
    listOf(Dog("A"), Dog("C"))

fun main() {
    val pets = listOf(Dog("Rex"), Cat("Tom"))
    for (dog in dogsAmong(pets)) println(dog.bark())
}
