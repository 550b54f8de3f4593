open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)
class Pack(a: Animal, b: Animal) :
    Animal("${a.name}+${b.name}")

fun gather(dogs: List<Dog>) =
    Animal("A+B+C")

fun main() {
    println(gather(listOf(Dog("Rex"), Dog("Fido"))).name)
}
