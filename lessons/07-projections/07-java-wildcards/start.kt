open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

class Crate<T>(first: T) {
    private val items = mutableListOf(first)
    fun add(item: T) { items.add(item) }
    fun last(): T = items.last()
}

// boolean beats(Crate<? extends CitrusFruit> crate,
//               Comparator<? super CitrusFruit> order)
fun beats(
    crate: Crate<CitrusFruit>,
    order: Comparator<CitrusFruit>,
): Boolean = order.compare(crate.last(), Orange()) > 0

val byName: Comparator<Fruit> = compareBy { it.name }
val citrusOrder: Comparator<CitrusFruit> = byName
