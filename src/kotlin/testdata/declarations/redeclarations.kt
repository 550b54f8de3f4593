class Twice // error: CLASSIFIER_REDECLARATION
interface Twice // error: CLASSIFIER_REDECLARATION
val value = 1 // error: REDECLARATION
val value = "" // error: REDECLARATION
val Int.extension get() = 1 // error: REDECLARATION
val Int.extension get() = 2 // error: REDECLARATION
val String.extension get() = 3
fun same(a: Int) {} // error: CONFLICTING_OVERLOADS
fun same(b: Int): Int = 1 // error: CONFLICTING_OVERLOADS
fun <T> generic(a: T) {} // error: CONFLICTING_OVERLOADS
fun <U> generic(a: U) {} // error: CONFLICTING_OVERLOADS
fun <T : Number> bounded(a: T) {}
fun <T : CharSequence> bounded(a: T) {}
fun <T : Number> unusedBound() {} // error: CONFLICTING_OVERLOADS
fun <T : CharSequence> unusedBound() {} // error: CONFLICTING_OVERLOADS
fun <T> count() {}
fun count() {}
fun <T> anything(a: T) {}
fun anything(a: Any?) {}
fun spread(vararg a: Int) {}
fun spread(a: IntArray) {}
fun spreadOne(vararg a: Int) {}
fun spreadOne(a: Int) {}
fun Int.receiver() {}
fun receiver(a: Int) {}
suspend fun waits() {} // error: CONFLICTING_OVERLOADS
fun waits() {} // error: CONFLICTING_OVERLOADS
fun block(a: Int.() -> Unit) {} // error: CONFLICTING_OVERLOADS
fun block(a: (Int) -> Unit) {} // error: CONFLICTING_OVERLOADS
class Made(a: Int) // error: CONFLICTING_OVERLOADS
fun Made(a: Int) {} // error: CONFLICTING_OVERLOADS
object Single // error: REDECLARATION
val Single = 1 // error: REDECLARATION
class Named // error: REDECLARATION
val Named = 1 // error: REDECLARATION
typealias Short = Int // error: CLASSIFIER_REDECLARATION
class Short // error: CLASSIFIER_REDECLARATION
typealias Built = Made // error: CONFLICTING_OVERLOADS
fun Built(a: Int) {} // error: CONFLICTING_OVERLOADS
fun interface Action { fun run() }
fun Action(block: () -> Unit) {}
private fun secret() {} // error: CONFLICTING_OVERLOADS
fun secret() {} // error: CONFLICTING_OVERLOADS
@Deprecated("", level = DeprecationLevel.HIDDEN) fun old() {}
fun old() {}
fun parameters(a: Int, a: Int) {} // error: REDECLARATION

class Members(val a: Int, b: Int) { // error: CONFLICTING_OVERLOADS, REDECLARATION
    val a = 1 // error: REDECLARATION
    val b = 2
    fun a() {}
    constructor(x: Int, y: Int) : this(x) // error: CONFLICTING_OVERLOADS
    constructor(x: Int) : this(x, x, x) // error: NONE_APPLICABLE
    class Nested // error: REDECLARATION
    object Nested // error: REDECLARATION
    class Built // error: CONFLICTING_OVERLOADS
    fun Built() {} // error: CONFLICTING_OVERLOADS
    inner class Inner // error: CONFLICTING_OVERLOADS
    fun Inner() {} // error: CONFLICTING_OVERLOADS
    val Companion = 1 // error: REDECLARATION
    companion object // error: REDECLARATION
    class Other // error: REDECLARATION
    val Other = 1 // error: REDECLARATION
}
class Parameters(val a: Int, val a: Int) // error: REDECLARATION
class Shadow<T> { class T }
data class Data(val a: Int) { // error: CONFLICTING_OVERLOADS
    fun component1() = 1 // error: CONFLICTING_OVERLOADS
    fun copy(a: Int) = this // error: CONFLICTING_OVERLOADS
}
enum class Color { // error: REDECLARATION
    RED, // error: REDECLARATION
    RED, // error: REDECLARATION
    name, // error: REDECLARATION
    GREEN; // error: REDECLARATION
    class GREEN // error: REDECLARATION
    fun values() = 1
}
fun locals(a: Int) {
    val a = 1
    val b = 1 // error: REDECLARATION
    val b = 2 // error: REDECLARATION
    val (b, c) = 1 to 2 // error: REDECLARATION
    fun f() {} // error: CONFLICTING_OVERLOADS
    fun f() {} // error: CONFLICTING_OVERLOADS
    class L // error: CONFLICTING_OVERLOADS, REDECLARATION
    class L // error: CONFLICTING_OVERLOADS, REDECLARATION
    class M // error: CONFLICTING_OVERLOADS, REDECLARATION
    fun M() {} // error: CONFLICTING_OVERLOADS
    val M = 1 // error: REDECLARATION
    val lambda = { x: Int, x: Int -> val y = 1 } // error: REDECLARATION
    val unnamed = { _: Int, _: Int -> }
    val shadowed = { x: Int -> val x = 1 }
    val parts = { (x, y): Pair<Int, Int>, y: Int -> } // error: REDECLARATION
    val body = { (x, y): Pair<Int, Int> -> val x = 1 }
    for (i in 1..2) { val i = 1 }
    for ((i, j) in listOf(1 to 2)) { val i = 1 }
    val type: (x: Int, x: Int) -> Unit // error: DUPLICATE_PARAMETER_NAME_IN_FUNCTION_TYPE
}
