interface Speaks { fun speak(): String }
interface Barks { fun speak(): String = "" }
interface Purrs { fun speak(): String = "" }
interface Counts { fun speak(): Int }
interface Loud : Speaks { override fun speak() = "" }
abstract class Pet { abstract fun speak(): String }
open class Dog { open fun speak() = "" }
open class FinalDog { fun speak() = "" }
open class Shy { protected open fun speak() = "" }
open class Secretive { private fun speak() = "" }
open class Insider { internal open fun speak() = "" }
abstract class GuardedPet { protected abstract fun speak(): String }
abstract class InsidePet { internal abstract fun speak(): String }
open class Waiting { open suspend fun speak() = "" }

class A : Speaks // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED
class B : Pet() // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
class C : Barks, Purrs // error: MANY_INTERFACES_MEMBER_NOT_IMPLEMENTED
class D : Speaks, Barks // error: MANY_INTERFACES_MEMBER_NOT_IMPLEMENTED
class E : Dog(), Barks // error: MANY_IMPL_MEMBER_NOT_IMPLEMENTED
class F : Dog(), Speaks
class G : Pet(), Barks // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
abstract class H : Pet(), Barks
abstract class I : Speaks, Barks // error: MANY_INTERFACES_MEMBER_NOT_IMPLEMENTED
interface J : Barks, Purrs // error: MANY_INTERFACES_MEMBER_NOT_IMPLEMENTED
interface K : Speaks, Counts // error: RETURN_TYPE_MISMATCH_ON_INHERITANCE
class L : Speaks, Loud
class M : Shy(), Speaks // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE
class N : Secretive(), Speaks // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED
class O : Insider(), Speaks // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE
class P : Pet(), Speaks // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
class Q(s: Speaks) : Speaks by s
class R(s: Speaks) : FinalDog(), Speaks by s // error: OVERRIDING_FINAL_MEMBER_BY_DELEGATION
class S(s: Speaks) : Dog(), Speaks by s
class T(s: Speaks, b: Barks) : Speaks by s, Barks by b // error: MANY_IMPL_MEMBER_NOT_IMPLEMENTED
class U(s: Speaks) : Speaks by s, Barks
class V(s: Speaks) : Speaks by s, Counts // error: RETURN_TYPE_MISMATCH_ON_INHERITANCE
class W(s: Speaks) : Pet(), Speaks by s
class X(s: Speaks) : Speaks by s, Loud
abstract class Y : GuardedPet(), Speaks
class Z : Waiting(), Speaks // error: CONFLICTING_INHERITED_MEMBERS
object Single : Speaks // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED
val anonymous = object : Pet() {} // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
sealed class Family : Speaks
class BelowAbstract : I()
class BelowConflict : J
class Dogs : Dog(), Counts // error: RETURN_TYPE_MISMATCH_ON_INHERITANCE
enum class Voice : Speaks {
    QUIET, // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED_BY_ENUM_ENTRY
    EMPTY {}, // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED_BY_ENUM_ENTRY
    LOUD { override fun speak() = "" },
}
enum class Silent : Speaks
enum class Own {
    FIRST, // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED_BY_ENUM_ENTRY
    SECOND { override val size = 1 },
    THIRD { fun other() {} }; // error: ABSTRACT_MEMBER_NOT_IMPLEMENTED_BY_ENUM_ENTRY
    abstract val size: Int
}
class Concrete { abstract fun speak() } // error: ABSTRACT_FUNCTION_IN_NON_ABSTRACT_CLASS

interface Generic<T> {
    fun take(x: T)
    fun take(x: String)
}
interface Collapsed : Generic<String>
interface Overriding : Generic<String> { override fun take(x: String) }
open class Twin<T> {
    fun take(x: T) {}
    fun take(x: String) {}
}
class CollapsedTwin : Twin<String>()

interface Reads { val size: Number }
interface ReadsText { val size: String }
interface Writes { var size: Number }
interface WritesInt { var size: Int }
open class Fixed { val size: Number = 1 }
open class Changing { var size: Int = 1 }
interface AA : Reads, ReadsText // error: PROPERTY_TYPE_MISMATCH_ON_INHERITANCE
interface AB : Writes, WritesInt // error: VAR_TYPE_MISMATCH_ON_INHERITANCE
interface AC : Reads, WritesInt
interface AD : Writes, ReadsText // error: VAR_TYPE_MISMATCH_ON_INHERITANCE
class AE : Fixed(), Writes // error: VAR_IMPLEMENTED_BY_INHERITED_VAL_ERROR
class AF : Changing(), Writes // error: VAR_TYPE_MISMATCH_ON_INHERITANCE
class AG : Changing(), Reads
class AH(r: Reads) : Reads by r, Writes // error: VAR_OVERRIDDEN_BY_VAL_BY_DELEGATION
class AI(r: Reads) : Reads by r, ReadsText // error: PROPERTY_TYPE_MISMATCH_ON_INHERITANCE
abstract class AJ : Fixed(), Writes // error: VAR_IMPLEMENTED_BY_INHERITED_VAL_ERROR

interface First { fun run(x: Int = 1) }
interface Second { fun run(x: Int = 2) }
interface Both : First, Second // error: MULTIPLE_DEFAULTS_INHERITED_FROM_SUPERTYPES_WHEN_NO_EXPLICIT_OVERRIDE
class Explicit : First, Second { override fun run(x: Int) {} } // error: MULTIPLE_DEFAULTS_INHERITED_FROM_SUPERTYPES
interface Middle : First { override fun run(x: Int) }
class Diamond : First, Middle { override fun run(x: Int) {} }
class Below : Both { override fun run(x: Int) {} }

class Names : ArrayList<String>(), List<String>
class Numbers : AbstractList<Int>() {
    override val size = 0
    override fun get(index: Int) = 0
}
class Wrapper<E>(items: MutableList<E>) : MutableList<E> by items
class Table : HashMap<String, Int>(), Map<String, Int>
class Queue : java.util.LinkedList<Int>()
class Amount : Number() // error: ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED
