open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

class Crate<T>(first: T) {
    private val items = mutableListOf(first)
    fun add(item: T) { items.add(item) }
    fun last(): T = items.last()
}

fun <T> copy(from: Crate<out T>, to: Crate<in T>) {
    val item = from.last()
    to.add(item)
}

fun main() {
    val oranges: Crate<Orange> = Crate(Orange())
    val mixed: Crate<Fruit> = Crate(Apple())
    copy(oranges, mixed)
    println(mixed.last().name)
}
