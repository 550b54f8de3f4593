interface Consumer<T> {
    fun consume(item: T)
}

class Shouter : Consumer<String> {
    override fun consume(item: String) = println(item.uppercase())
}

fun main() {
    val anything = Shouter() as Consumer<Any>
    anything.consume("fine")
    anything.consume(42)
}
