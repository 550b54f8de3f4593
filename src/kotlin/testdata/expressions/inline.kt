fun later(block: () -> Unit) {}
fun (() -> Unit).twice() {}
inline fun (() -> Unit).thrice() {}
inline fun now(block: () -> Unit) = block()
inline fun crossing(crossinline block: () -> Unit) = later { block() }
inline fun storing(noinline block: () -> Unit) = later(block)
inline fun optional(noinline block: (() -> Unit)?) = block?.invoke()

fun returns(numbers: List<Int>): Int {
    now { return 1 }
    now(block = { now { return 1 } })
    now(fun() { return })
    later { return 1 } // error: RETURN_NOT_ALLOWED
    later { now { return 1 } } // error: RETURN_NOT_ALLOWED
    later { now { return@later } }
    crossing { return 1 } // error: RETURN_NOT_ALLOWED
    storing { return 1 } // error: RETURN_NOT_ALLOWED
    numbers.forEach { if (it > 0) return it }
    numbers.asSequence().map { return it } // error: RETURN_NOT_ALLOWED
    Array(1) { return 1 } // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION, UNSUPPORTED
    IntArray(1) { return 1 }
    val stored = { return 1 } // error: RETURN_NOT_ALLOWED
    fun local() { return@returns 1 } // error: RETURN_NOT_ALLOWED
    object { init { return 1 } } // error: RETURN_NOT_ALLOWED
    now(fun() { return@returns 1 })
    later(fun() { return@returns 1 }) // error: RETURN_NOT_ALLOWED
    return 0
}

fun defaults(count: Int = return) {} // error: RETURN_NOT_ALLOWED
fun shortWithoutType(text: String?) = text ?: return "" // error: RETURN_IN_FUNCTION_WITH_EXPRESSION_BODY_AND_IMPLICIT_TYPE
fun shortWithType(text: String?): String = text ?: return ""
fun shortInLambda(text: String?) = run { text ?: return "" }

inline fun uses(block: () -> Unit, crossinline crossed: () -> Unit, extension: Int.() -> Unit) {
    block()
    block.invoke()
    block?.invoke() // error: USAGE_IS_NOT_INLINABLE
    (block)()
    1.extension()
    now(block)
    now(crossed)
    now { block() }
    crossing(block) // error: NON_LOCAL_RETURN_NOT_ALLOWED
    crossing(crossed)
    crossing { block() } // error: NON_LOCAL_RETURN_NOT_ALLOWED
    storing(block) // error: USAGE_IS_NOT_INLINABLE
    later(block) // error: USAGE_IS_NOT_INLINABLE
    later { block() } // error: NON_LOCAL_RETURN_NOT_ALLOWED
    later { now(block) } // error: NON_LOCAL_RETURN_NOT_ALLOWED
    later { now(crossed) }
    later { crossed() }
    val copy = block // error: USAGE_IS_NOT_INLINABLE
    block.twice() // error: USAGE_IS_NOT_INLINABLE
    block.thrice() // error: USAGE_IS_NOT_INLINABLE
    block.toString() // error: USAGE_IS_NOT_INLINABLE
    block.let { } // error: USAGE_IS_NOT_INLINABLE
    block == crossed // error: USAGE_IS_NOT_INLINABLE
    block // error: USAGE_IS_NOT_INLINABLE
    object { fun run() { block(); crossed() } } // error: NON_LOCAL_RETURN_NOT_ALLOWED
}

inline fun returned(block: () -> Unit) = block // error: USAGE_IS_NOT_INLINABLE
inline fun recursive(block: () -> Unit): Unit = recursive(block) // error: RECURSION_IN_INLINE
inline fun withLocals(block: () -> Unit) {
    fun local() {} // error: NOT_YET_SUPPORTED_IN_INLINE
    class Local // error: NOT_YET_SUPPORTED_IN_INLINE
}
inline fun withDefault(first: () -> Unit = {}, second: () -> Unit = first, third: () -> Unit = ::println) {} // error: INVALID_DEFAULT_FUNCTIONAL_PARAMETER_FOR_INLINE, NOT_SUPPORTED_INLINE_PARAMETER_IN_INLINE_PARAMETER_DEFAULT_VALUE, USAGE_IS_NOT_INLINABLE
inline fun withStoredDefault(first: () -> Unit = stored) {} // error: INVALID_DEFAULT_FUNCTIONAL_PARAMETER_FOR_INLINE
val stored = {}

private fun hidden() = 1
internal fun shared() = 1
@PublishedApi internal fun published() = 1
private inline fun hiddenInline(block: () -> Unit) = block()
private const val LIMIT = 1
private class Secret { fun tell() = 1 }

inline fun exposed(block: () -> Unit) {
    hidden() // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    shared() // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    published()
    hiddenInline {} // error: NON_PUBLIC_INLINE_CALL_FROM_PUBLIC_INLINE
    LIMIT // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    later { hidden() } // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    ::hidden // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    Secret() // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    object { private val own = 1; fun read() = own }
}

internal inline fun notExposed(block: () -> Unit) {
    hidden()
    Secret().tell() // error: LESS_VISIBLE_TYPE_IN_INLINE_ACCESSED_SIGNATURE_ERROR, PRIVATE_CLASS_MEMBER_FROM_INLINE
}

open class Base { open fun greet() {}; protected fun guarded() {} }

class Registry(private val items: List<Any>) : Base() {
    var count = 0
        private set
    inline fun <reified T> find() = items.filterIsInstance<T>() // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    inline fun bump(block: () -> Unit) {
        println(count)
        count = 1 // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
        count++ // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
        guarded() // error: PROTECTED_CALL_FROM_PUBLIC_INLINE_ERROR
        super.greet() // error: SUPER_CALL_FROM_PUBLIC_INLINE
    }
    inline val size: Int get() = items.size // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    protected inline fun inside(block: () -> Unit) { guarded(); items } // error: NON_PUBLIC_CALL_FROM_PUBLIC_INLINE
    private inline fun <reified T> own() = items.filterIsInstance<T>()
}

internal class Hidden(private val items: List<Any>) {
    inline fun <reified T> find() = items.filterIsInstance<T>()
}

class Actions {
    inline operator fun plusAssign(block: () -> Unit) = block()
    inline operator fun set(index: Int, block: () -> Unit) = block()
}

inline fun throughOperators(actions: Actions, block: () -> Unit) {
    actions += block
    actions[0] = block
    actions += { return }
    actions[0] = { return }
}
