open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

interface Producer<out T> {
    fun produce(): T
}

class Breeder : Producer<Dog> {
    override fun produce() = Dog("Rex")
}

fun main() {
    val dogs: Producer<Dog> = Breeder()
    val animals: Producer<Animal> = dogs
    println(animals.produce().name)
}
