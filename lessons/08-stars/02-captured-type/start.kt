fun echo(list: MutableList<*>) {
    list.add(list[0])
}

fun rotate(list: MutableList<*>) {
    val first = list.removeAt(0)
    list.add(first)
}

fun main() {
    val queue: MutableList<*> = mutableListOf("Rex", "Tom")
    rotate(queue)
    println(queue)
}
