open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun <T : Animal> adopt(): T {
    return Dog("Rex")
}

fun main() {
    val pet: Cat = adopt()
    println(pet.name)
}
