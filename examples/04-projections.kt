// Crates and projections
// `out` and `in` at the place of use.

open class Fruit
open class CitrusFruit : Fruit()
class Orange : CitrusFruit()

class Crate<T>(private val items: MutableList<T>) {
    fun add(item: T) = items.add(item)
    fun last(): T = items.last()
}

fun inspect(crate: Crate<out Fruit>) {
    val fruit: Fruit = crate.last()
    crate.add(Fruit()) // rejected
}

fun pack(crate: Crate<in Orange>) {
    crate.add(Orange())
    val something: Any? = crate.last()
}

fun main() {
    val citrus = Crate<CitrusFruit>(mutableListOf(Orange()))
    pack(citrus)
    inspect(citrus)
}
