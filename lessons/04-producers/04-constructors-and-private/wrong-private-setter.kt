open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Relay<out T>(first: T, second: T) {
    var running: T = first
        private set
    private var resting: T = second

    fun handOver(): T {
        val tired = running
        running = resting
        resting = tired
        return running
    }
}

fun main() {
    val dogs = Relay(Dog("Rex"), Dog("Fido"))
    val team: Relay<Animal> = dogs
    println(team.handOver().name)
}
