// Producer and Consumer
// See what `out` and `in` do to subtyping.

open class Animal
class Dog : Animal()

// Delete `out` or `in`, and watch the diagram.
interface Producer<out T> {
    fun produce(): T
}

interface Consumer<in T> {
    fun consume(item: T)
}

fun assign(breeder: Producer<Dog>, vet: Consumer<Animal>) {
    val animalSource: Producer<Animal> = breeder
    val dogDoctor: Consumer<Dog> = vet
}

fun main() {
    val breeder = object : Producer<Dog> {
        override fun produce() = Dog()
    }
    val vet = object : Consumer<Animal> {
        override fun consume(item: Animal) = println("All healthy.")
    }
    vet.consume(breeder.produce())
}
