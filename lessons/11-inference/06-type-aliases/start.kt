open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

typealias Pen<out T> = MutableList<T>

fun headCount(pen: Pen<Animal>) = pen.size

fun main() {
    val dogs: Pen<Dog> = mutableListOf(Dog("Rex"))
    println(headCount(dogs))
}
