open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun main() {
    val dogs: MutableList<Dog> = mutableListOf(Dog("Rex"))
    val animals: MutableList<Animal> = dogs.toMutableList()
    animals.add(Cat("Tom"))
    for (dog in dogs) println(dog.bark())
    animals[1] as Dog
}
