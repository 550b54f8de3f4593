fun halve(number: Number) = number.toDouble() / 2

class Box<T>(var item: T)

fun <T : Number> Box<T>.half() = item.toDouble() / 2

fun main() {
    println(Box("seven").item)
    println(Box(7).half())
}
