open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

val pets = listOf(Dog("Rex"), Cat("Tom"))

val bed = Box<Animal?>(null)

val names = pets.fold(emptyList<String>()) { all, pet ->
    all + pet.name
}

val loudest = pets.filterIsInstance<Dog>().firstOrNull()

fun main() {
    bed.item = pets.last()
    println(names)
    println(loudest?.bark())
}
