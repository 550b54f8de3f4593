open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

interface Producer<T> {
    fun produce(): T
    fun takeBack(item: T)
}

class Breeder : Producer<Dog> {
    override fun produce() = Dog("Rex")
    override fun takeBack(item: Dog) = println(item.bark())
}

fun main() {
    val animals: Producer<Dog> = Breeder()
    println(animals.produce().name)
}
