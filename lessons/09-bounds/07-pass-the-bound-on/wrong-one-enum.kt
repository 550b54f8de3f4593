enum class Size { SMALL, LARGE }
enum class Coat { SMOOTH, CURLY }

fun <E : Enum<E>> label(value: E) = value.name.lowercase()

fun announce(choice: Size): String {
    return "You chose " + label(choice)
}

fun main() {
    println(announce(Size.SMALL))
}
