open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

interface Consumer<in T> {
    fun consume(item: T)
}

object DogVet : Consumer<Dog> {
    override fun consume(item: Dog) = println(item.bark())
}
object CatVet : Consumer<Cat> {
    override fun consume(item: Cat) =
        println("${item.name} purrs")
}

class Visit(val doctor: Consumer<*>, val patient: Animal) {
    fun begin() = doctor.consume(patient)
}

fun main() {
    val day = listOf(
        Visit(DogVet, Dog("Rex")),
        Visit(CatVet, Cat("Tom")),
    )
    for (visit in day) visit.begin()
}
