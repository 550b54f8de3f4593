open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun greet(pets: List<Animal>) =
    if (pets.firstOrNull() is Dog) "Woof x ${pets.size}"
    else "Meow x ${pets.size}"

fun main() {
    println(greet(listOf(Dog("Rex"))))
    println(greet(listOf(Cat("Tom"))))
}
