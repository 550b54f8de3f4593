open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

class Crate<T>(first: T) {
    private val items = mutableListOf(first)
    fun add(item: T) { items.add(item) }
    fun last(): T = items.last()
}

fun juice(fruit: CitrusFruit) = "${fruit.name} juice"

fun squeeze(crate: Crate<out CitrusFruit>) =
    juice(crate.last())

fun deliver(crate: Crate<in Orange>) =
    crate.add(Orange())

fun sortOut(
    arrivals: Crate<out CitrusFruit>,
    good: Crate<in CitrusFruit>,
) {
    val fruit = arrivals.last()
    if (juice(fruit).isNotEmpty()) good.add(fruit)
}

fun main() {
    val mixed: Crate<Fruit> = Crate(Apple())
    deliver(mixed)
}
