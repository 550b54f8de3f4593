open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

interface Sink<in T> {
    fun put(item: T)
}

interface Source<out T> {
    fun next(): T
    fun drainTo(sink: Sink<T>)
}

interface Stage<A, B> {
    fun attach(input: Source<A>): Source<B>
}

interface Buffer<T> : Source<T>, Sink<T>

object Closed : Source<Nothing> {
    override fun next(): Nothing = error("Closed")
    override fun drainTo(sink: Sink<Nothing>) {}
}

fun <T> archive(from: List<T>, to: MutableList<T>) {
    to.addAll(from)
}

fun wishes(dogs: Source<Dog>, vet: Sink<Animal>) {
    val animals: Source<Animal> = dogs
    dogs.drainTo(vet)
    val noCats: Source<Cat> = Closed
}
