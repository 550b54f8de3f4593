open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun count(list: List<Any?>) = list.size

fun pad(list: MutableList<in String>) {
    list.add("straw")
}

fun main() {
    val dogs: MutableList<Dog> = mutableListOf(Dog("Rex"))
    println(count(dogs))
}
