class Box<T>(var item: T)

fun Box<out Number>.half() = item.toDouble() / 2

fun main() {
    println(Box("seven").item)
    println(Box(7).half())
}
