open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

interface Producer<out T> {
    fun produce(): T
}

class Breeder : Producer<Dog> {
    override fun produce() = Dog("Rex")
    fun takeBack(item: Dog) = println(item.bark())
}

fun main() {
    val animals: Producer<Animal> = Breeder()
    println(animals.produce().name)
}
