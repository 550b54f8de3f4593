open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun rotate(list: MutableList<*>) = rotateNamed(list)

private fun <T> rotateNamed(list: MutableList<T>) {
    val first = list.removeAt(0)
    list.add(first)
}

fun main() {
    val queue: MutableList<*> = mutableListOf("Rex", "Tom")
    rotate(queue)
    println(queue)
}
