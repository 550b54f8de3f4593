open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Pack<out T>(private val members: List<T>) {
    fun has(pet: @UnsafeVariance T) = pet in members
}

fun main() {
    val dogs: Pack<Dog> = Pack(listOf(Dog("Rex")))
    val animals: Pack<Animal> = dogs
    println(animals.has(Cat("Tom")))
}
