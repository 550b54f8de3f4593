class Box<T>(var item: T) {
    fun <T : Number> half() = item.toDouble() / 2
}

fun main() {
    println(Box("seven").item)
    println(Box(7).half())
}
