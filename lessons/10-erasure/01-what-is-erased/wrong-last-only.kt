open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun allDogs(value: Any): Boolean {
    return value is List<*> && value.last() is Dog
}

fun inOrder(dogs: Collection<Dog>): Boolean {
    return dogs is List<Dog>
}

fun main() {
    println(allDogs(listOf(Dog("Rex"))))
    println(allDogs(listOf(Cat("Tom"))))
}
