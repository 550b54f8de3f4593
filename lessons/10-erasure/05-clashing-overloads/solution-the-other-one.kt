open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

@JvmName("greetDogs")
fun greet(dogs: List<Dog>) = "Woof x ${dogs.size}"

fun greet(cats: List<Cat>) = "Meow x ${cats.size}"

fun main() {
    println(greet(listOf(Dog("Rex"))))
    println(greet(listOf(Cat("Tom"))))
}
