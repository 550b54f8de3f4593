open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Box<T>(var item: T)

val bed = Box<Any?>(null)

fun names(pets: List<Animal>) =
    pets.fold(emptyList<String>()) { all, pet ->
        all + pet.name
    }

fun firstDog(pets: List<Animal>) =
    pets.filterIsInstance<Dog>().firstOrNull()

fun main() {
    val pets = listOf(Dog("Rex"), Cat("Tom"))
    bed.item = pets.last()
    println(names(pets))
    println(firstDog(pets)?.bark())
}
