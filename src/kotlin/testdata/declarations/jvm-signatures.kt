fun sum(items: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun sum(items: List<String>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun differentResult(items: List<Int>): Int = 1
fun differentResult(items: List<String>): String = ""
@JvmName("ofInts") fun named(items: List<Int>) {}
fun named(items: List<String>) {}
@JvmName("taken") fun renamed() {} // error: CONFLICTING_JVM_DECLARATIONS
fun taken() {} // error: CONFLICTING_JVM_DECLARATIONS
fun nullable(text: String) {} // error: CONFLICTING_JVM_DECLARATIONS
fun nullable(text: String?) {} // error: CONFLICTING_JVM_DECLARATIONS
fun boxed(n: Int) {}
fun boxed(n: Int?) {}
fun mutable(items: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun mutable(items: MutableList<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun <T> anything(a: T) {} // error: CONFLICTING_JVM_DECLARATIONS
fun anything(a: Any) {} // error: CONFLICTING_JVM_DECLARATIONS
fun <T : Int> primitiveBound(a: T) {} // error: CONFLICTING_JVM_DECLARATIONS // warning: FINAL_UPPER_BOUND
fun primitiveBound(a: Int) {} // error: CONFLICTING_JVM_DECLARATIONS
fun Int.receiver() {} // error: CONFLICTING_JVM_DECLARATIONS
fun receiver(a: Int) {} // error: CONFLICTING_JVM_DECLARATIONS
fun arrays(a: Array<Int>) {}
fun arrays(a: Array<String>) {}
fun arrays(a: IntArray) {}
fun spread(vararg a: String) {} // error: CONFLICTING_JVM_DECLARATIONS
fun spread(a: Array<String>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun blocks(a: () -> Int) {} // error: CONFLICTING_JVM_DECLARATIONS
fun blocks(a: () -> String) {} // error: CONFLICTING_JVM_DECLARATIONS
fun waits(a: suspend () -> Int) {} // error: CONFLICTING_JVM_DECLARATIONS
fun waits(a: (Int) -> Int) {} // error: CONFLICTING_JVM_DECLARATIONS
suspend fun suspended(a: List<Int>): Int = 1 // error: CONFLICTING_JVM_DECLARATIONS
suspend fun suspended(a: List<String>): String = "" // error: CONFLICTING_JVM_DECLARATIONS
val size = 1 // error: CONFLICTING_JVM_DECLARATIONS
fun getSize() = 1 // error: CONFLICTING_JVM_DECLARATIONS
var isOpen = true // error: CONFLICTING_JVM_DECLARATIONS
fun isOpen() = true // error: CONFLICTING_JVM_DECLARATIONS
fun setOpen(value: Boolean) {} // error: CONFLICTING_JVM_DECLARATIONS
private val hidden = 1
fun getHidden() = 1
const val constant = 1
fun getConstant() = 1
val List<Int>.total get() = 1 // error: CONFLICTING_JVM_DECLARATIONS
val List<String>.total get() = 1 // error: CONFLICTING_JVM_DECLARATIONS
val List<Int>.mean: Int
    @JvmName("meanOfInts") get() = 1
@get:JvmName("meanOfTexts") val List<String>.mean get() = 1
val List<Long>.mean get() = 1
var spaced: Int
    get() = 1
    set(value) {} // error: CONFLICTING_JVM_DECLARATIONS
fun setSpaced(value: Int) {} // error: CONFLICTING_JVM_DECLARATIONS
@JvmInline value class Id(val n: Int)
fun wrapped(id: Id) {}
fun wrapped(id: Int) {}
fun wrappedList(id: Id, a: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun wrappedList(id: Id, a: List<Long>) {} // error: CONFLICTING_JVM_DECLARATIONS
inline fun <reified T> inlined(a: List<T>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun inlined(a: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
fun <T> bound(a: T) where T : Runnable, T : Number {} // error: CONFLICTING_JVM_DECLARATIONS
fun bound(a: Number) {} // error: CONFLICTING_JVM_DECLARATIONS
fun <T> count() {} // error: CONFLICTING_JVM_DECLARATIONS
fun count() {} // error: CONFLICTING_JVM_DECLARATIONS
@JvmOverloads fun optional(a: Int = 1) {} // error: CONFLICTING_JVM_DECLARATIONS
fun optional() {} // error: CONFLICTING_JVM_DECLARATIONS
fun local() {
    fun f(a: List<Int>) {}
    fun f(a: List<String>) {}
    val anonymous = object {
        fun f(a: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
        fun f(a: List<String>) {} // error: CONFLICTING_JVM_DECLARATIONS
    }
}

class Members(val name: String, items: List<Int>) { // error: CONFLICTING_JVM_DECLARATIONS
    constructor(name: String, items: List<String>?) : this(name, listOf(1)) // error: CONFLICTING_JVM_DECLARATIONS
    fun getName() = "" // error: CONFLICTING_JVM_DECLARATIONS
    internal fun inside(a: List<Int>) {}
    fun inside(a: List<String>) {}
    private fun secret(a: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
    fun secret(a: List<String>) {} // error: CONFLICTING_JVM_DECLARATIONS
    @JvmField val field = 1
    fun getField() = 1
    var guarded = 1
        private set
    fun setGuarded(value: Int) {}
    private val lazily by lazy { 1 } // error: CONFLICTING_JVM_DECLARATIONS
    fun getLazily() = 1 // error: CONFLICTING_JVM_DECLARATIONS
}
interface Contract<T> {
    fun take(a: T)
    fun take(a: Any?, b: List<Int>) // error: CONFLICTING_JVM_DECLARATIONS
    fun take(a: T, b: List<String>) // error: CONFLICTING_JVM_DECLARATIONS
}
open class Base<T> {
    open fun take(a: T) {}
    fun list(a: List<Int>) {}
    fun getWidth() = 1
    private fun secret(a: List<Int>) {}
    open val height = 1
}
class Accidental : Base<String>() {
    fun take(a: Any?) {} // error: ACCIDENTAL_OVERRIDE
    fun list(a: List<String>) {} // error: ACCIDENTAL_OVERRIDE
    val width = 1 // error: ACCIDENTAL_OVERRIDE
    fun secret(a: List<String>) {}
    fun getHeight() = 1 // error: ACCIDENTAL_OVERRIDE
}
class Bridged : Base<String>() {
    override fun take(a: String) {}
    fun take(a: Any?) {} // error: ACCIDENTAL_OVERRIDE
    private fun list(a: List<String>) {} // error: ACCIDENTAL_OVERRIDE
}
interface Ints { fun all(a: List<Int>) {} }
interface Texts { fun all(a: List<String>) {} }
class Inherited : Ints, Texts // error: CONFLICTING_INHERITED_JVM_DECLARATIONS
class Both : Ints, Texts {
    override fun all(a: List<Int>) {} // error: CONFLICTING_JVM_DECLARATIONS
    override fun all(a: List<String>) {} // error: CONFLICTING_JVM_DECLARATIONS
}
class Worker : Thread() { val name = "" } // error: ACCIDENTAL_OVERRIDE
class Waiter { fun wait() {} } // error: ACCIDENTAL_OVERRIDE
class Sized : ArrayList<Int>() { fun getSize() = 1 } // error: ACCIDENTAL_OVERRIDE
open class Counts { fun of(a: List<Int>) {} }
open class Names : Counts() { fun of(a: List<String>) {} } // error: ACCIDENTAL_OVERRIDE
class Heir : Names() // error: CONFLICTING_INHERITED_JVM_DECLARATIONS
