open open class A // error: REPEATED_MODIFIER
private public class B // error: INCOMPATIBLE_MODIFIERS
abstract final class C // error: INCOMPATIBLE_MODIFIERS
open abstract class D
sealed open class E // error: INCOMPATIBLE_MODIFIERS
data open class F(val a: Int) // error: INCOMPATIBLE_MODIFIERS
data abstract class G(val a: Int) // error: INCOMPATIBLE_MODIFIERS
data sealed class H(val a: Int) // error: INCOMPATIBLE_MODIFIERS
inner class I // error: WRONG_MODIFIER_CONTAINING_DECLARATION
protected class J // error: WRONG_MODIFIER_CONTAINING_DECLARATION
open object K // error: WRONG_MODIFIER_TARGET
abstract object L // error: WRONG_MODIFIER_TARGET
open enum class M // error: WRONG_MODIFIER_TARGET
abstract enum class N // error: WRONG_MODIFIER_TARGET
final interface O // error: WRONG_MODIFIER_TARGET
open interface P
data interface Q // error: WRONG_MODIFIER_TARGET
sealed object R // error: WRONG_MODIFIER_TARGET
enum interface S // error: WRONG_MODIFIER_TARGET
companion object T // error: WRONG_MODIFIER_CONTAINING_DECLARATION
override class U // error: WRONG_MODIFIER_TARGET
open annotation class V // error: WRONG_MODIFIER_TARGET
inline class W(val a: Int)
sealed fun interface X { fun run() } // error: UNSUPPORTED_SEALED_FUN_INTERFACE
lateinit class Y // error: WRONG_MODIFIER_TARGET
open fun a() {} // error: WRONG_MODIFIER_TARGET
abstract fun b() // error: WRONG_MODIFIER_TARGET
override fun c() {} // error: WRONG_MODIFIER_TARGET
protected fun d() {} // error: WRONG_MODIFIER_TARGET
final fun e() {} // error: WRONG_MODIFIER_TARGET
const fun f() {} // error: WRONG_MODIFIER_TARGET
data fun g() {} // error: WRONG_MODIFIER_TARGET
suspend val h = 1 // error: WRONG_MODIFIER_TARGET
const var i = 1 // error: WRONG_MODIFIER_TARGET
operator val j = 1 // error: WRONG_MODIFIER_TARGET
tailrec val k = 1 // error: WRONG_MODIFIER_TARGET
open typealias l = Int // error: WRONG_MODIFIER_TARGET
fun m(private a: Int, noinline b: () -> Unit, const c: Int) {} // error: ILLEGAL_INLINE_PARAMETER_MODIFIER, WRONG_MODIFIER_TARGET
fun <private T> n() {} // error: WRONG_MODIFIER_TARGET
expect fun o() // error: NOT_A_MULTIPLATFORM_COMPILATION
actual fun p() {} // error: NOT_A_MULTIPLATFORM_COMPILATION
external fun q()
external fun r() {} // error: EXTERNAL_DECLARATION_CANNOT_HAVE_BODY
vararg val s = 1 // error: WRONG_MODIFIER_TARGET
class Members(private a: Int, open val b: Int, abstract val c: Int, lateinit var d: String, override e: Int) { // error: ABSTRACT_PROPERTY_IN_PRIMARY_CONSTRUCTOR_PARAMETERS, INAPPLICABLE_LATEINIT_MODIFIER, WRONG_MODIFIER_TARGET
    private open fun f() {} // error: INCOMPATIBLE_MODIFIERS
    private abstract fun g() // error: ABSTRACT_FUNCTION_IN_NON_ABSTRACT_CLASS, INCOMPATIBLE_MODIFIERS
    final open fun h() {} // error: INCOMPATIBLE_MODIFIERS
    private override fun toString() = "" // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE, INCOMPATIBLE_MODIFIERS
    open constructor() : this(1, 1, 1, "", 1) // error: WRONG_MODIFIER_TARGET
    data inner class Inner(val a: Int) // error: INCOMPATIBLE_MODIFIERS
    inner object Single // error: WRONG_MODIFIER_TARGET
    inner interface Contract // error: WRONG_MODIFIER_TARGET
    sealed inner class Family // error: INCOMPATIBLE_MODIFIERS
    companion class Friend // error: WRONG_MODIFIER_TARGET
    protected typealias Short = Int
    var x = 1
        open get // error: WRONG_MODIFIER_TARGET
        final set // error: WRONG_MODIFIER_TARGET
    const val y = 1 // error: CONST_VAL_NOT_TOP_LEVEL_OR_OBJECT
    override class Nested // error: WRONG_MODIFIER_TARGET
}
interface Contract {
    protected fun a() // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    internal fun b() // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    final fun c() {} // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    private fun d() {}
    inner class Inner // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    protected class Nested // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    internal class Inside // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    private companion object
}
object Single {
    protected fun a() {} // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    inner class Inner // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    companion object // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    open fun b() {}
}
class Host { data companion object { protected fun a() {} } } // error: WRONG_MODIFIER_TARGET
enum class Kind {
    private A, // error: WRONG_MODIFIER_TARGET
    B { protected fun a() {}; inner class Inner; class Nested }; // error: NESTED_CLASS_NOT_ALLOWED, WRONG_MODIFIER_CONTAINING_DECLARATION
    protected fun b() {}
    inner class Inner
}
annotation class Note {
    protected class Nested // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    companion object
}
fun locals() {
    private val a = 1 // error: WRONG_MODIFIER_TARGET
    open fun b() {} // error: WRONG_MODIFIER_TARGET
    const val c = 1 // error: WRONG_MODIFIER_TARGET
    private class D // error: WRONG_MODIFIER_TARGET
    open class E { protected fun f() {} }
    inner class F // error: WRONG_MODIFIER_CONTAINING_DECLARATION
    data class G(val a: Int)
    inline fun h() {} // error: NOT_YET_SUPPORTED_LOCAL_INLINE_FUNCTION
    lateinit var i: String
    suspend fun j() {}
    abstract val k: Int // error: WRONG_MODIFIER_TARGET
    private val (l, m) = 1 to 2 // error: WRONG_MODIFIER_TARGET
    val n = object { protected fun f() {}; open fun g() {}; abstract fun h() }
}
