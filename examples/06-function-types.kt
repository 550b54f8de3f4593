// Function types
// Parameters go `in`, and results come `out`.

open class Animal
class Dog : Animal()

fun main() {
    val swapForDog: (Animal) -> Dog = { Dog() }
    val keepAsAnimal: (Dog) -> Animal = { it }

    val asksLess: (Dog) -> Animal = swapForDog
    val asksMore: (Animal) -> Dog = keepAsAnimal // rejected

    println(asksLess(Dog()) is Dog)
}
