import kotlin.coroutines.*

class Tree(val value: Int, val children: List<Tree> = emptyList())

suspend fun SequenceScope<Int>.walk(tree: Tree) {
    yield(tree.value)
    tree.children.forEach { walk(it) }
}

fun countdown(n: Int): Sequence<Int> = sequence { if (n == 0) yield(0) else yieldAll(countdown(n - 1)) }

var waiting: Continuation<Int>? = null

suspend fun later(): Int = suspendCoroutine { waiting = it }
suspend fun twice(n: Int): Int = suspendCoroutine { it.resume(n * 2) }

suspend fun main() {
    val fibonacci = sequence {
        var (a, b) = 0L to 1L
        while (true) {
            yield(a)
            a = b.also { b += a }
        }
    }
    println(fibonacci.drop(50).take(3).toList())
    println(listOf(1, 2, 3).asSequence().map { print("m$it "); it * 2 }.filter { print("f$it "); it > 2 }.first())
    println(sequence { walk(Tree(1, listOf(Tree(2, listOf(Tree(3))), Tree(4)))); yieldAll(8..9) }.joinToString())
    val letters = iterator {
        try {
            yield('a')
            error("broken")
        } finally {
            println("cleaned up")
        }
    }
    println("${letters.next()} ${runCatching { letters.hasNext() }}")
    println(generateSequence(1) { it * 3 }.takeWhile { it < 100 }.windowed(2).zipWithNext().last())
    val once = generateSequence { 1 }.also { it.first() }
    println(runCatching { once.first() })
    println("${countdown(1000).first()} ${sequence { yield(IntArray(2) { yield(it); it }.size) }.toList()}")
    val add: suspend (Int) -> Int = { twice(it) + 1 }
    println(add(twice(2)))
    suspend { later() + later() }.startCoroutine(Continuation(EmptyCoroutineContext) { println("done $it") })
    waiting!!.resume(1)
    println("between")
    waiting!!.resumeWithException(IllegalStateException("cancelled"))
    val sum = DeepRecursiveFunction<Int, Long> { n -> if (n == 0) 0 else n + callRecursive(n - 1) }
    println(sum(21_000))
}
