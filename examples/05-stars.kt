// The star
// `*` is one unknown type, and not `Any?`.

fun describe(list: MutableList<*>) {
    val first: Any? = list.first()
    println("${list.size} items, starting with $first")
    list.add("one more") // rejected
}

// A type parameter gives the unknown type a name.
fun <T> repeatFirst(list: MutableList<T>) {
    list.add(list.first())
}

fun main() {
    val unknown: MutableList<*> = mutableListOf(1, 2)
    repeatFirst(unknown)
    describe(unknown)
}
