class B1 { fun f() {}; val f = 1; class f } // error: CONFLICTING_OVERLOADS, REDECLARATION
class B2 { val x = 1; fun getX() = 1; object x } // error: REDECLARATION
class B3<T> { fun f(x: T) {}; fun <T> f(x: T) {}; fun f(x: Any?) {} }
class B4<T> { fun <R> f(x: T) {}; fun <R> f(x: R) {} }
class B5<T>(x: T) { constructor(x: T, y: Int = 1) : this(x); constructor(x: List<T>) : this(x[0]) }
class B6 { val Int.x get() = 1; val x = 1; fun Int.y() {}; fun Int.y() {} } // error: CONFLICTING_OVERLOADS
class B7 { companion object { fun B7() {} ; val a = 1; val a = 2 } } // error: REDECLARATION
object B8; fun B8() {}
interface B9; fun B9() {}
abstract class B10; fun B10() {} // error: CONFLICTING_OVERLOADS
enum class B11; fun B11() {} // error: CONFLICTING_OVERLOADS
annotation class B12; fun B12() {} // error: CONFLICTING_OVERLOADS
class B13 private constructor(); fun B13() {} // error: CONFLICTING_OVERLOADS
class B14<T>; fun <T> B14() {} // error: CONFLICTING_OVERLOADS
class B15<T>; fun B15() {}
sealed class B16; fun B16() {} // error: CONFLICTING_OVERLOADS
fun main() {}
fun main(args: Array<String>) {}
fun c1(x: Int, vararg y: Int) {} // error: CONFLICTING_OVERLOADS
fun c1(x: Int, vararg z: Int): Int = 1 // error: CONFLICTING_OVERLOADS
fun c2(vararg y: String) {}
fun c2(y: Array<out String>) {}
fun c3(f: suspend () -> Unit) {}
fun c3(f: () -> Unit) {}
fun <T> T.c4() {} // error: CONFLICTING_OVERLOADS
fun <T : Any?> T.c4() {} // error: CONFLICTING_OVERLOADS
fun <T> c5(x: List<T>) {} // error: CONFLICTING_OVERLOADS
fun <T> c5(x: List<out T>) {} // error: CONFLICTING_OVERLOADS // warning: REDUNDANT_PROJECTION
var c6: Int = 1 // error: REDECLARATION
val c6: Int get() = 1 // error: REDECLARATION
fun c7() { fun <T> f(x: T) {}; fun <R> f(x: R) {}; val f = 1; try {} catch (e: Exception) { val e = 1 }; when (val z = 1) { else -> { val z = 2 } } } // error: CONFLICTING_OVERLOADS
class C8 { init { val a = 1; val a = 2 }; var s = 1; set(v) { val v = 1; val field = 2 } } // error: REDECLARATION
fun c9() { val (a, b: Int, _, _) = listOf(1); do { val x = 1 } while (x > 0) }
abstract class Plain { open fun run() {}; fun stop(a: Int) {} }
class Generic : Plain() {
    fun <T> stop(a: Int) {} // error: CONFLICTING_OVERLOADS
}
interface Left<T> { fun get(): T = TODO() }
interface Right { fun get(): String }
class Substituted : Left<String>, Right
interface Spelled { open var size: Int }
