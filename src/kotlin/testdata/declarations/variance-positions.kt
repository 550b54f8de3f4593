interface In<in T>
interface Out<out T>
interface Inv<T>
typealias Sink<T> = In<T>
typealias Source<T> = Out<T>
typealias Both<T> = Pair<T, In<T>>
typealias Ignoring<T> = Int

interface Producer<out T> {
    fun give(): T
    fun take(item: T) // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun flipped(sink: In<T>)
    fun twice(sink: In<In<T>>) // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun fixed(): Inv<T> // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun projected(): Inv<out T>
    fun starred(box: Inv<*>): Inv<in T> // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun callback(block: (T) -> Unit): () -> T
    fun supplier(block: () -> T) // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun receiver(block: T.() -> Unit)
    fun T.extension() // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun <U : T> bounded() // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun <U> constrained() where U : T // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun many(vararg items: T) // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun unsafe(item: @UnsafeVariance T, items: List<@UnsafeVariance T>)
    fun unsafeOutside(items: @UnsafeVariance List<T>) // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun definite(item: T & Any)
    fun nullable(item: T?) // error: TYPE_VARIANCE_CONFLICT_ERROR
    val read: T
    var write: T // error: TYPE_VARIANCE_CONFLICT_ERROR
    val T.size: Int // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun aliased(sink: Sink<T>): Source<T>
    fun wrongAlias(source: Source<T>) // error: TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE
    fun bothWays(): Both<T> // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun ignored(value: Ignoring<T>)
    fun aliasUnsafe(source: Source<@UnsafeVariance T>)
    fun conflicting(): Out<in T> // error: CONFLICTING_PROJECTION
    fun spread(
        first: Map<String,
            T>, // error: TYPE_VARIANCE_CONFLICT_ERROR
    )
}

class Holder<out T, in S>(
    val item: T,
    var current: T, // error: TYPE_VARIANCE_CONFLICT_ERROR
    val sink: S, // error: TYPE_VARIANCE_CONFLICT_ERROR
    private var hidden: T,
    plain: T,
    vararg val rest: T,
) {
    constructor(item: T, sink: S) : this(item, item, sink, item, item)
    private fun secret(item: T): S? = null
    protected fun guarded(item: T) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    internal fun inside(item: T) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun inferred() = sink // error: TYPE_VARIANCE_CONFLICT_ERROR
    val inferredList = mutableListOf(item) // error: TYPE_VARIANCE_CONFLICT_ERROR
    var inferredVariable = item // error: TYPE_VARIANCE_CONFLICT_ERROR
    var restricted: T = item // error: TYPE_VARIANCE_CONFLICT_ERROR
        private set
    var accessed: T // error: TYPE_VARIANCE_CONFLICT_ERROR
        get() = item
        set(value) {}
    val explicit: S // error: TYPE_VARIANCE_CONFLICT_ERROR
        get(): S = sink
    fun body() {
        fun local(item: T) {}
        val function = fun(item: T) {}
        class Local {
            fun take(item: T) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
        }
        val anonymous = object : In<T> { // error: TYPE_VARIANCE_CONFLICT_ERROR
            fun take(item: T) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
        }
    }
    inner class Inner(val value: S) : Inv<T> { // error: TYPE_VARIANCE_CONFLICT_ERROR
        fun take(item: T) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    }
    private inner class Hidden {
        fun take(item: T) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    }
    inner class Bounded<U : T>
    inner class BoundedAgain<U : S> // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun takeInner(inner: Inner) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun giveInner(): Inner? = null
}

interface Sub<out T> : In<T> // error: TYPE_VARIANCE_CONFLICT_ERROR
interface SubAlias<out T> : Sink<T> // error: TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE
interface Bound<in T, U : T> // error: TYPE_VARIANCE_CONFLICT_ERROR
interface BoundOut<out T, U : T>
interface Recursive<out T : Comparable<T>> // error: TYPE_VARIANCE_CONFLICT_ERROR
interface RecursiveIn<in T : Comparable<T>>
interface RecursiveFixed<out T : Inv<T>> // error: TYPE_VARIANCE_CONFLICT_ERROR

fun <out T> function() {} // error: VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED
val <in T> T.property get() = 1 // error: VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED
typealias Varied<out T> = List<T> // error: VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED
