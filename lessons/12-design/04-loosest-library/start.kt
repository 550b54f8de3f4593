open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

interface Sink<T> {
    fun put(item: T)
}

interface Source<T> {
    fun next(): T
    fun drainTo(sink: Sink<T>)
}

interface Stage<A, B> {
    fun attach(input: Source<A>): Source<B>
}

interface Buffer<T> : Source<T>, Sink<T>

object Closed : Source<Any> {
    override fun next(): Any = error("Closed")
    override fun drainTo(sink: Sink<Any>) {}
}

fun <T> archive(from: MutableList<T>, to: MutableList<T>) {
    to.addAll(from)
}

fun wishes(dogs: Source<Dog>, vet: Sink<Animal>) {
    val animals: Source<Animal> = dogs
    dogs.drainTo(vet)
    val noCats: Source<Cat> = Closed
}
