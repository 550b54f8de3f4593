open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

val anyForDog: (Animal) -> Dog = { Dog(it.name) }
val dogForCat: (Dog) -> Cat = { Cat(it.name) }

val deal: (Dog) -> Animal = anyForDog

fun trade(exchange: (Dog) -> Animal) {
    val received = exchange(Dog("Rex"))
    println(received.name)
}

fun main() {
    trade(anyForDog)
    trade(dogForCat)
}
