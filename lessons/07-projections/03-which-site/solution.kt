open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

class Label<out T>(val sample: T)

class Crate<T>(first: T) {
    private val items = mutableListOf(first)
    fun add(item: T) { items.add(item) }
    fun last(): T = items.last()
}

fun read(label: Label<Fruit>) = label.sample.name
fun peek(crate: Crate<out Fruit>) = crate.last().name

fun main() {
    val apples: Crate<Apple> = Crate(Apple())
    println(peek(apples))
}
