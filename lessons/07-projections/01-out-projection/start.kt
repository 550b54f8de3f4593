open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

class Crate<T>(first: T) {
    private val items = mutableListOf(first)
    fun add(item: T) { items.add(item) }
    fun last(): T = items.last()
}

fun inspect(crate: Crate<Fruit>) {
    println(crate.last().name)
}

fun topUp(crate: Crate<out Fruit>) {
    crate.add(Orange())
}

fun main() {
    val apples: Crate<Apple> = Crate(Apple())
    inspect(apples)
}
