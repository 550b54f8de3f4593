open class Animal(val age: Int) : Comparable<Animal> {
    override fun compareTo(other: Animal) = age - other.age
}
class Dog(age: Int) : Animal(age)
class Cat(age: Int) : Animal(age)

val rival: Comparable<Dog> = Cat(4)

open class Event(val sound: String)
class Bark : Event("woof")
class Meow : Event("meow")

interface Listener<in E> {
    fun hear(event: E)
}

object Diary : Listener<Meow> {
    override fun hear(event: Meow) = println(event.sound)
}

fun onBark(listener: Listener<Bark>) = listener.hear(Bark())
fun onMeow(listener: Listener<Meow>) = listener.hear(Meow())

fun main() {
    onMeow(Diary)
}
