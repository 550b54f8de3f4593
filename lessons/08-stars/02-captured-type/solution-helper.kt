fun echo(list: MutableList<*>) {
    list.add(list[0])
}

fun rotate(list: MutableList<*>) = rotateNamed(list)

private fun <T> rotateNamed(list: MutableList<T>) {
    val first = list.removeAt(0)
    list.add(first)
}

fun main() {
    val queue: MutableList<*> = mutableListOf("Rex", "Tom")
    rotate(queue)
    println(queue)
}
