sealed class S1 { abstract fun f(); constructor(); private constructor(x: Int) }
sealed interface SI { class A : SI }
enum class E1 : SI { A }
abstract sealed class S2
final sealed class S3 // error: INCOMPATIBLE_MODIFIERS
class Ou { sealed class N; inner class X : N() }
fun l1() { val o = object : S2() {} } // error: SEALED_SUPERTYPE_IN_LOCAL_CLASS
val top = object { inner class I : S2() } // error: SEALED_SUPERTYPE_IN_LOCAL_CLASS
enum class E2 { A; sealed class N; companion object { fun values() = 1 } }
enum class E3 { A { override fun f() {} }, B { }; open fun f() {} }
enum class E4 { A { fun name() {} ; override fun toString() = "" }; fun valueOf(s: String) = 1 }
enum class E5 { entries, values } // error: DECLARATION_OF_ENUM_ENTRY_ENTRIES_ERROR
enum class E6(val x: Int) { A(1), B } // error: NO_VALUE_FOR_PARAMETER
enum class E7 { A; abstract class X; override fun compareTo(other: E7) = 1 } // error: OVERRIDING_FINAL_MEMBER
open class O1 { open fun f(x: Int = 1) {}; open val a: Int = 1; open fun g(vararg x: Int) {}; open fun Int.e() {}; open val Int.p get() = 1; internal open val i = 1; protected open var q = 1 }
class O2 : O1() {
    override fun g(x: IntArray) {}
    override fun Long.e() {} // error: NOTHING_TO_OVERRIDE
    override val p = 1 // error: NOTHING_TO_OVERRIDE
    override val i = 1
    override var q = 2
        public set // error: SETTER_VISIBILITY_INCONSISTENT_WITH_PROPERTY_VISIBILITY
    override fun a() = 1 // error: NOTHING_TO_OVERRIDE
    override val f = 1 // error: NOTHING_TO_OVERRIDE
}
class O3(override var a: Int, private val i: Int) : O1() // error: VIRTUAL_MEMBER_HIDDEN
class O4 : O1() { private fun f(x: Int) {}; private val a = 1 } // error: VIRTUAL_MEMBER_HIDDEN
interface P1 { private fun f() {}; private val x get() = 1 }
class P2 : P1 { fun f() {}; override val x = 1 } // error: NOTHING_TO_OVERRIDE
class P3 { open class A { private open fun f() {} ; class B : A() { override fun f() {} } } } // error: INCOMPATIBLE_MODIFIERS, NOTHING_TO_OVERRIDE
class P4 { open class A { private fun f() {} ; class B : A() { fun f() {} } } }
interface Q1 { fun <T : Comparable<T>> f(x: T); fun <T> g(x: T) where T : Runnable, T : Cloneable; fun <A, B : A> h(a: A, b: B) }
class Q2 : Q1 { override fun <U : Comparable<U>> f(x: U) {}; override fun <T> g(x: T) where T : Cloneable, T : Runnable {}; override fun <B, A : B> h(a: B, b: A) {} }
interface R1 { fun f(): Unit; val v: List<Number> }
class R2 : R1 { override fun f() = 1 // error: RETURN_TYPE_MISMATCH_ON_OVERRIDE
  override val v = listOf("") } // error: PROPERTY_TYPE_MISMATCH_ON_OVERRIDE
class R3 : R1 { override fun f() = TODO()
  override val v get() = TODO() }
abstract class A1 { abstract override fun toString(): String; abstract override fun equals(other: Any?): Boolean }
class A2 : A1() // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
data class A3(val x: Int) : A1()
object A4 : A1() // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
interface A5 { override fun hashCode(): Int }
class A6 : A5 // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED
enum class A7 : A5 { X }
object A8 { abstract fun f(); abstract val x: Int } // error: ABSTRACT_FUNCTION_IN_NON_ABSTRACT_CLASS, ABSTRACT_PROPERTY_IN_NON_ABSTRACT_CLASS
class A9 { companion object { abstract fun f() } } // error: ABSTRACT_FUNCTION_IN_NON_ABSTRACT_CLASS
val a10 = object { abstract val x: Int }
enum class A11 { X { abstract fun f() } }
