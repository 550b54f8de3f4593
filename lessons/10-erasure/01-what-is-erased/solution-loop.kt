open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun allDogs(value: Any): Boolean {
    if (value !is List<*>) return false
    for (item in value) if (item !is Dog) return false
    return true
}

fun inOrder(dogs: Collection<Dog>): Boolean {
    return dogs is List<Dog>
}

fun main() {
    println(allDogs(listOf(Dog("Rex"))))
    println(allDogs(listOf(Cat("Tom"))))
}
