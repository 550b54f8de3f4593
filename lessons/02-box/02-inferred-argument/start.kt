open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

val basket = Box(Dog("Rex"))

fun main() {
    basket.item = Cat("Tom")
    println(basket.item.name)
}
