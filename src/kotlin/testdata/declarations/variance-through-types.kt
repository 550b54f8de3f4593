open class Base<T>
interface In<in T>
interface Out<out T>
interface Inv<T>
class Test<in I, out O, P> {
    var a: In<I> = TODO() // error: TYPE_VARIANCE_CONFLICT_ERROR
    val b: In<out O> = TODO() // error: CONFLICTING_PROJECTION
    val c: Inv<in O>? = null // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun d(p: Inv<in I>) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun e(p: Pair<I, out O>) {} // error: TYPE_VARIANCE_CONFLICT_ERROR // warning: REDUNDANT_PROJECTION
    fun <A : In<I>> f() {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun <A> g() where A : Out<O>, A : In<O> {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    var In<I>.h: P get() = TODO(); set(v) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    val <X : O> X.i get() = 1 // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun j(vararg p: Out<O>) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    private inner class K : Base<O>() // error: TYPE_VARIANCE_CONFLICT_ERROR
    var l: @UnsafeVariance O = TODO()
    var m: List<@UnsafeVariance O> = TODO()
    fun n(p: (@UnsafeVariance O)?) {}
    fun o(p: (I) -> O) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun p(): suspend I.() -> O = TODO()
    fun q(): Test<O, I, P> = TODO() // error: TYPE_VARIANCE_CONFLICT_ERROR
    inner class R<X>
    fun r(): R<O> = TODO() // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun s(p: R<I>) {} // error: TYPE_VARIANCE_CONFLICT_ERROR
    fun t(): Test<O, I, P>.R<P> = TODO() // error: TYPE_VARIANCE_CONFLICT_ERROR
    protected var u: O = TODO(); private set // error: TYPE_VARIANCE_CONFLICT_ERROR
    private val v = object { fun w(o: O) {} } // error: TYPE_VARIANCE_CONFLICT_ERROR
    var x: O // error: TYPE_VARIANCE_CONFLICT_ERROR
        get() = TODO()
        set(value: O) {}
    companion object
}
data class D<in T>(val t: T) // error: TYPE_VARIANCE_CONFLICT_ERROR
data class D2<in T>(private val t: T)
data class D3<out T>(val t: T, val u: Out<T>)
class V<out T>(vararg var t: T) // error: TYPE_VARIANCE_CONFLICT_ERROR
class W<in T>(vararg val t: T) // error: TYPE_VARIANCE_CONFLICT_ERROR
class W2<out T>(vararg val t: In<T>) // error: TYPE_VARIANCE_CONFLICT_ERROR
interface Del<out T> { val x: T }
class Del2<in T>(d: Del<T>) : Del<T> by d // error: TYPE_VARIANCE_CONFLICT_ERROR
class Lz<in T>(t: T) { val x by lazy { t } } // error: TYPE_VARIANCE_CONFLICT_ERROR
typealias Fn<T> = (T) -> Unit
typealias UA<T> = Inv<@UnsafeVariance T>
interface Al<out T> { fun a(): Fn<T>; fun b(): UA<T> } // error: TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE
interface Al2<out T> { fun b(): UA<T> }
