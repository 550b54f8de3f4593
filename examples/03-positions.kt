// A promise broken
// Where an `out` parameter may and may not stand.

class Queue<out T>(private val items: List<T>) {
    fun first(): T = items.first()

    // A parameter of a parameter: two flips make an `out`.
    fun each(action: (T) -> Unit) = items.forEach(action)

    fun has(item: T): Boolean = item in items // rejected
}

fun main() {
    val numbers: Queue<Number> = Queue<Int>(listOf(1, 2, 3))
    numbers.each { println(it) }
}
