class Box<T>

sealed class Shape {
    object Dot : Shape()

    companion object {
        val all: List<Shape?> = listOf(Dot)
    }
}

object Broken {
    val size: Int = error("no size")
}

var counter = 0
    get() = field.also { println("read $it") }

fun nothing(): Any? = null
fun <T : Any> force(value: Any?) = value as T
fun twice(number: Int) = number * 2
fun shout(text: String) = text

fun report(action: () -> Any?) = println(runCatching(action))

fun main() {
    ++counter
    println(null + "a")
    val ignoring: (Int) -> Unit = ::twice
    println(ignoring(1))

    // The companion is initialised first, while `Dot` is still waiting for its superclass.
    Shape.Dot.hashCode()
    println(Shape.all)
    repeat(2) { report { Broken.size } }

    report { nothing() as Map<String, Box<out Shape.Dot?>> }
    report { force<String>(null) }
    report { shout((listOf(null) as List<String>)[0]) }
    for (pattern in listOf("(a", "a)", "+", "[a")) report { Regex(pattern) }
    for (anchor in listOf("(?m)^", "(?m)$", "\\b")) println("café\r\nb\n".replace(Regex(anchor), "|").lines())
    report { "12,5".toBigDecimal() }
    report { buildList { add(1) }[3] }
    println(java.util.stream.Stream.generate { 1 }.iterator().asSequence().take(2).toList())
}
