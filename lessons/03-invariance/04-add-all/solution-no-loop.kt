open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Shelter<T> {
    val residents = mutableListOf<T>()

    fun addAll(newcomers: List<T>) {
        residents += newcomers
    }
}

fun main() {
    val shelter = Shelter<Animal>()
    val dogs: MutableList<Dog> = mutableListOf(Dog("Rex"))
    shelter.addAll(dogs)
    println(shelter.residents.size)
}
