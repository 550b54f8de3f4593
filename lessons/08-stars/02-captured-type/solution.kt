fun echo(list: MutableList<*>) {
    list.add(list[0])
}

fun <T> rotate(list: MutableList<T>) {
    val first = list.removeAt(0)
    list.add(first)
}

fun main() {
    val queue: MutableList<*> = mutableListOf("Rex", "Tom")
    rotate(queue)
    println(queue)
}
