open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

interface Producer<out T> {
    fun produce(): T
}
interface Consumer<in T> {
    fun consume(item: T)
}

class Box<T>(var item: T) : Producer<T>, Consumer<T> {
    override fun produce() = item
    override fun consume(item: T) { this.item = item }
}

fun show(box: Box<out Animal>) = println(box.produce().name)
fun refill(box: Box<in Dog>) = box.consume(Dog("Fido"))

fun main() {
    val dogs: Box<Dog> = Box(Dog("Rex"))
    val animals: Box<Animal> = Box(Cat("Tom"))
    show(dogs)
    refill(animals)
}
