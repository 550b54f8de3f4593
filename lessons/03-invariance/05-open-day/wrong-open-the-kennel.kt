open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

val kennel = mutableListOf<Animal>(Dog("Rex"))
val yard = mutableListOf<Animal>(Dog("Fido"))

fun rollCall(animals: MutableList<Animal>) {
    for (animal in animals) println(animal.name)
}

fun takeInStray(animals: MutableList<Animal>) {
    animals.add(Cat("Stray"))
}

fun main() {
    takeInStray(yard)
    rollCall(kennel)
}
