open class Animal
class Cat : Animal()
class Dog : Animal() {
    fun bark() = println("Woof")
}

fun wake(dogs: List<Dog>) {
    dogs
        .last()
        .bark()
}

fun main() {
    val dogs = mutableListOf(Dog())
    wake(dogs)
    (dogs as MutableList<Animal>).add(Cat())
    println(dogs.size)
    wake(dogs)
}
