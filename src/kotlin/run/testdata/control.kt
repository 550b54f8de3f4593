class Resource(private val name: String) : AutoCloseable {
    override fun close() = println("closed $name")
}

class Refusal(message: String, cause: Throwable? = null) : IllegalStateException(message, cause)

data class Vector(val x: Int, val y: Int) {
    operator fun plus(other: Vector) = Vector(x + other.x, y + other.y)
    operator fun unaryMinus() = Vector(-x, -y)
    operator fun inc() = this + Vector(1, 1)
    operator fun get(index: Int) = if (index == 0) x else y
    operator fun contains(value: Int) = value == x || value == y
    operator fun invoke(scale: Int) = Vector(x * scale, y * scale)
    operator fun iterator() = listOf(x, y).iterator()
}

fun <T> traced(value: T): T = value.also { print("[$it]") }
fun order(a: Int, b: Int = a + 1, vararg rest: Int, last: String = "z") = "$a $b ${rest.toList()} $last"
fun depth(n: Int): Int = if (n == 0) 0 else 1 + depth(n - 1)
fun endless(n: Int): Int = endless(n + 1) + 1
tailrec fun count(n: Long, total: Long = 0): Long = if (n == 0L) total else count(n - 1, total + n)
infix fun <A, B, C> ((A) -> B).then(next: (B) -> C): (A) -> C = { next(this(it)) }

fun firstNegative(rows: List<List<Int>>): Int? {
    try {
        rows.forEach { row -> row.forEach { if (it < 0) return it } }
    } finally {
        println("searched")
    }
    return null
}

fun overridden(): Int {
    for (attempt in 1..3) {
        try {
            if (attempt == 1) continue
            return attempt
        } finally {
            print("finally$attempt ")
            if (attempt == 2) continue
        }
    }
    return -1
}

fun main() {
    println(order(b = traced(1), a = traced(2)) + order(1) + order(1, 2, 3, *intArrayOf(4), last = "y"))
    var n = 1
    println(n++ + n++ * traced(n) - --n + run { n = 10; n } + n)
    println(traced(false) && traced(true) || traced(null) ?: true)
    outer@ for (i in 1..3) {
        var j = 0
        while (true) {
            if (++j == 3) continue@outer
            if (i == 3) break@outer
            print("$i$j ")
        }
    }
    do { val left = --n } while (left > 7)
    listOf(1, 2, 3).forEach { if (it == 2) return@forEach; print(it) }
    for (i in 1..3) run { if (i == 2) continue; print(i) }
    println(" $n ${firstNegative(listOf(listOf(1), listOf(-2, -3)))} ${overridden()}")
    println(listOf(0, 5, 'x', "s", 99, null).map { when (it) { 0, null -> "none"; in 1..9 -> "digit"; is String -> it.length; !is Int -> "other"; else -> "many" } })
    val counters = (1..2).map { start -> var next = start; { next++ } }
    println(listOf(counters[0](), counters[0](), counters[1]()))
    fun fibonacci(k: Int): Int = if (k < 2) k else fibonacci(k - 1) + fibonacci(k - 2)
    val shout: String.(Int) -> String = { uppercase().repeat(it) }
    println("${(::fibonacci then Int::toString then fun(text: String) = "$text!")(10)} ${"a".shout(2)} ${shout("b", 3)}")
    println(listOf(1, 2).zip(listOf(3, 4), ::Vector).map { (x, y) -> x * y }.filter(setOf(8)::contains))
    var vector = -Vector(1, 2)
    vector++
    vector += vector(3)
    for (part in vector) print(part)
    println(" ${vector[1]} ${0 in vector}")
    println("${depth(5000)} ${count(200_000)} ${try { endless(0) } catch (e: StackOverflowError) { "overflow" }}")
    val failure = runCatching { Resource("a").use { throw Refusal("outer", NumberFormatException("inner")) } }
    println("$failure ${failure.exceptionOrNull()?.cause?.message} ${failure.recover { 1 }.map { it + 1 }}")
    for (action in listOf({ require(false) { "bad" } }, { check(false) }, { TODO("later") }, { null!! }, { assert(false) })) {
        try { action(); println("fine") } catch (e: IllegalArgumentException) { println("argument ${e.message}") } catch (e: Throwable) { println(e) }
    }
    println("text".takeIf { it.isEmpty() }?.length ?: with(StringBuilder()) { append("none"); toString() })
    throw Refusal("the end")
}
