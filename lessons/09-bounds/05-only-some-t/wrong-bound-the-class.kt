fun halve(number: Number) = number.toDouble() / 2

class Box<T : Number>(var item: T) {
    fun half() = halve(item)
}

fun main() {
    println(Box(7).half())
}
