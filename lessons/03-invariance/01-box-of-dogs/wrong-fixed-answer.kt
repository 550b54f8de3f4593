open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

fun widen(dogs: Box<Dog>): Box<Animal> {
    return Box(Dog("Fido"))
}

fun main() {
    val dogs = Box(Dog("Rex"))
    val animals = widen(dogs)
    animals.item = Cat("Tom")
    println(dogs.item.bark())
}
