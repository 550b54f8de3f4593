open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

class Crate<T>(first: T) {
    private val items = mutableListOf(first)
    fun add(item: T) { items.add(item) }
    fun last(): T = items.last()
}

fun pack(crate: Crate<in Orange>): Any? {
    val covered = crate.last()
    crate.add(Orange())
    return "a shoe"
}

fun main() {
    val junk: Crate<Any?> = Crate("a shoe")
    println(pack(junk))
}
