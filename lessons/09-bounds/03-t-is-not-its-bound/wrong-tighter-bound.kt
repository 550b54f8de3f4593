open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun <T : Dog> adopt(): T {
    return Dog("Rex")
}

fun main() {
    val pet: Dog = adopt()
    println(pet.name)
}
