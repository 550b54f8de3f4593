open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

fun isEmpty(box: Box<*>) = box.item == null

fun <T> exchange(a: Box<T>, b: Box<T>) {
    val held = a.item
    a.item = b.item
    b.item = held
}

fun clear(box: Box<Dog?>) {
    box.item = null
}

fun main() {
    val dogs = Box(Dog("Rex"))
    println(isEmpty(dogs))
    println(isEmpty(Box(Cat("Tom"))))
}
