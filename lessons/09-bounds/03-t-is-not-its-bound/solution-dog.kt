open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun adopt(): Dog {
    return Dog("Rex")
}

fun main() {
    val pet = adopt()
    println(pet.name)
}
