open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

class Request<out T>(private val fetch: () -> T) {
    fun parse(step: (T) -> Dog): Request<Dog> =
        Request { step(fetch()) }

    fun send(callback: (T) -> Unit) = callback(fetch())
}

fun request(reply: String) = Request { reply }

fun main() {
    request("Rex")
        .parse { Dog(it) }
        .send { dog -> println(dog.bark()) }
}
