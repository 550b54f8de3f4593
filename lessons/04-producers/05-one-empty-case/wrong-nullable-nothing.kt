open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

sealed interface Search<out T>
class Found<out T>(val value: T) : Search<T>
object Missing : Search<Nothing?>

fun findDog(name: String): Search<Dog> =
    if (name == "Rex") Found(Dog(name)) else Missing

fun main() {
    println(findDog("Tom") == Missing)
}
