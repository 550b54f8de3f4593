open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Match<out A, out B>(val host: A, val guest: B)

interface Groomer<in A, out B> {
    fun groom(scruffy: A): B
}

interface Room<T> {
    fun checkIn(guest: T)
    fun checkOut(): T
}

fun pair(m: Match<Dog, Dog>): Match<Animal, Animal> = m
