// The cat in the dog's box
// Why a `Box<Dog>` is not a `Box<Animal>`.

open class Animal
class Cat : Animal()
class Dog : Animal() {
    fun bark() = println("Woof")
}

class Box<T>(var item: T)

fun main() {
    val dogBox: Box<Dog> = Box(Dog())
    val animalBox: Box<Animal> = dogBox // rejected

    // If that were allowed, these two lines would follow.
    animalBox.item = Cat()
    dogBox.item.bark()
}
