open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

val pets = listOf(Dog("Rex"), Cat("Tom"))

val bed = Box(null)

val names = pets.fold(emptyList()) { all, pet ->
    all + pet.name
}

val loudest = pets.firstOrNull { it is Dog }

fun main() {
    bed.item = pets.last()
    println(names)
    println(loudest?.bark())
}
