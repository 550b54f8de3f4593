class Box<T : Number>(var item: T) {
    fun half() = item.toDouble() / 2
}

fun main() {
    println(Box(7).half())
}
