fun halve(number: Number) = number.toDouble() / 2

class Box<T>(var item: T)

fun Box<out Number>.half() = halve(item)

fun main() {
    println(Box("seven").item)
    println(Box(7).half())
}
