open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

interface Consumer<in T> {
    fun consume(item: T)
}

class Vet : Consumer<Animal> {
    override fun consume(item: Animal) =
        println("${item.name} feels better")
}

fun main() {
    val vet: Consumer<Animal> = Vet()
    val dogDoctor: Consumer<Dog> = vet
    dogDoctor.consume(Dog("Rex"))
}
