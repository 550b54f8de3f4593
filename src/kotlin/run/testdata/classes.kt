interface Greeter {
    val name: String
    fun greet(greeting: String = "Hello") = "$greeting, $name"
}

open class Plain(override val name: String) : Greeter {
    override fun greet(greeting: String) = super.greet(greeting) + "."
}

class Wrapped(inner: Greeter) : Greeter by inner {
    override val name = "wrapper"
}

class Counting<T>(private val items: MutableList<T> = mutableListOf()) : MutableList<T> by items {
    var added = 0
        private set

    override fun add(element: T): Boolean {
        added++
        return items.add(element)
    }
}

sealed interface Shape {
    data class Circle(val radius: Double) : Shape
    data class Polygon(val sides: IntArray, val label: String? = null) : Shape
    data object Dot : Shape
}

enum class Operation(val symbol: Char) {
    PLUS('+') {
        override fun apply(a: Int, b: Int) = a + b
    },
    TIMES('*') {
        override fun apply(a: Int, b: Int) = a * b
    };

    abstract fun apply(a: Int, b: Int): Int

    companion object {
        fun of(symbol: Char) = entries.first { it.symbol == symbol }
    }
}

@JvmInline
value class Meters(val amount: Int) : Comparable<Meters> {
    operator fun plus(other: Meters) = Meters(amount + other.amount)
    override fun compareTo(other: Meters) = amount - other.amount
}

class Outer(val label: String) {
    inner class Inner(val depth: Int = 1) {
        inner class Innermost {
            fun describe() = "$label/$depth/${this@Outer.label.length}"
        }
    }

    fun String.tagged() = "$label:$this"
}

fun interface Check<T> {
    fun accepts(value: T): Boolean
    fun rejects(value: T) = !accepts(value)
}

class Squares(override val size: Int) : AbstractList<Int>() {
    override fun get(index: Int) = index * index
}

open class Animal
class Dog : Animal()

fun describe(animal: Animal) = "animal"
fun describe(dog: Dog) = "dog"
fun Animal.kind() = "animal"
fun Dog.kind() = "dog"

fun main() {
    println(Plain("Ann").greet() + Wrapped(Plain("Bob")).greet("Hi") + Wrapped(Plain("Bob")).name)
    println(Counting<String>().apply { add("a"); addAll(listOf("b")) }.let { "${it.added} ${it.size} ${it.toList()}" })
    val circle = Shape.Circle(1.5)
    for (shape in listOf(circle, circle.copy(radius = 2.0), Shape.Polygon(intArrayOf(3, 4)), Shape.Dot)) {
        val size = when (shape) {
            is Shape.Circle if shape.radius > 1.5 -> "large"
            is Shape.Circle -> shape.radius
            is Shape.Polygon -> shape.sides.size
            Shape.Dot -> 0
        }
        println("$shape $size ${shape.hashCode()} ${shape == Shape.Circle(1.5)}")
    }
    println("${Operation.of('*').apply(3, 4)} ${Operation.valueOf("PLUS").ordinal} ${Operation.entries} ${Operation.PLUS < Operation.TIMES}")
    println("${enumValues<Operation>().map { it.name }} ${runCatching { Operation.valueOf("x") }.exceptionOrNull()}")
    println("${Meters(1) + Meters(2)} ${Meters(1) == Meters(1)} ${listOf(Meters(4), Meters(2)).min()}")
    val outer = Outer("out")
    println(outer.Inner().Innermost().describe() + with(outer) { "text".tagged() })
    val even: Check<Int> = { it % 2 == 0 }
    println(Check<String> { it.isEmpty() }.rejects(""))
    println("${even.accepts(2)} ${even.rejects(2)} ${Squares(4)} ${Squares(3) == listOf(0, 1, 4)}")
    val dog: Animal = Dog()
    println("${describe(dog)} ${dog.kind()} ${describe(dog as Dog)} ${dog.kind()}")
    var calls = 0
    open class Local(val step: Int) {
        open fun bump() { calls += step }
        fun twin() = Local(step * 2)
    }
    val anonymous = object : Local(5), Comparable<Int> {
        override fun bump() { super.bump(); calls++ }
        override fun compareTo(other: Int) = step - other
    }
    anonymous.bump()
    anonymous.twin().bump()
    println("$calls ${anonymous > 3} ${Local(1) == Local(1)} ${Local(1).toString().substringBefore('@')}")
}
