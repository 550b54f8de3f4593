open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Litter<out T>(val young: MutableList<T>) {
    fun eldest(): T = young.first()
}

fun main() {
    val puppies = Litter(mutableListOf(Dog("Rex")))
    val litter: Litter<Animal> = puppies
    println(litter.eldest().name)
}
