open class Animal(val name: String)
class Cat(name: String) : Animal(name)
class Dog(name: String, val age: Int) :
    Animal(name), Comparable<Dog> {
    override fun compareTo(other: Dog) = age - other.age
}
class Snail(name: String) :
    Animal(name), Comparable<Snail> {
    override fun compareTo(other: Snail) = 0
}

fun <T> winner(a: T, b: T): T
    where T : Animal, T : Comparable<T> {
    val best = maxOf(a, b)
    println("${best.name} wins")
    return best
}

fun main() {
    winner(Dog("Rex", 3), Dog("Fido", 5))
}
