open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Litter<out T>(val young: List<T>) {
    fun each(visit: (T) -> Unit) = young.forEach(visit)

    fun <R> firstOr(spare: () -> R): R = spare()
}

fun main() {
    val puppies: Litter<Dog> = Litter(listOf(Dog("Rex")))
    puppies.each { println(it.name) }
    println(puppies.firstOr { Dog("Spare") }.name)
}
