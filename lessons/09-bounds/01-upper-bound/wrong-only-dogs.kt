open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun longerName(a: Dog, b: Dog): Dog {
    println(a.toString())
    return if (a.name.length >= b.name.length) a else b
}

fun main() {
    println(longerName(Dog("Rex"), Dog("Fido")).bark())
}
