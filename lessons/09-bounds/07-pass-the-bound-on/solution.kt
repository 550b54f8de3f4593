enum class Size { SMALL, LARGE }
enum class Coat { SMOOTH, CURLY }

fun <E : Enum<E>> label(value: E) = value.name.lowercase()

fun <T : Enum<T>> announce(choice: T): String {
    return "You chose " + label(choice)
}

fun main() {
    println(announce(Size.SMALL))
}
