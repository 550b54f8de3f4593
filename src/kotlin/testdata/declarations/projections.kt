interface In<in T>
interface Out<out T>
interface Inv<T>
typealias Sink<T> = In<T>
typealias Reading<T> = Inv<out T>
typealias Deep<T> = List<In<T>>
typealias Plain<T> = Inv<T>
typealias Same<T> = T // error: TYPEALIAS_SHOULD_EXPAND_TO_CLASS
class Outer<out T> { inner class Inner<in U> }

fun a(x: In<out Int>) {} // error: CONFLICTING_PROJECTION
fun b(x: Out<out Int>) {} // warning: REDUNDANT_PROJECTION
fun c(x: Sink<out Int>) {} // error: CONFLICTING_PROJECTION_IN_TYPEALIAS_EXPANSION
fun d(x: Sink<in Int>) {} // warning: REDUNDANT_PROJECTION
fun e(x: Reading<in Int>) {} // error: CONFLICTING_PROJECTION_IN_TYPEALIAS_EXPANSION
fun f(x: Reading<out Int>) {}
fun g(x: Deep<out Int>) {} // error: CONFLICTING_PROJECTION_IN_TYPEALIAS_EXPANSION
fun h(x: List<Out<in Int>>) {} // error: CONFLICTING_PROJECTION
fun i(x: Outer<in Int>.Inner<Int>) {} // error: CONFLICTING_PROJECTION
fun j(x: Outer<Int>.Inner<in Int>) {} // warning: REDUNDANT_PROJECTION
fun k(x: Any) = x is Out<out Any?> // warning: REDUNDANT_PROJECTION
fun l(x: Any) = x as In<out Any?> // error: CONFLICTING_PROJECTION
fun m() = listOf<Out<out Int>>() // warning: REDUNDANT_PROJECTION
fun n() = listOf<out Int>() // error: PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT
fun o() = ArrayList<*>() // error: PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT
fun p(x: Function1<in Int, in Int>) {} // error: CONFLICTING_PROJECTION // warning: REDUNDANT_PROJECTION
fun q(x: Comparator<in Int>) {}
fun r() = Out<out Int>::toString // warning: REDUNDANT_PROJECTION
fun s() = Out<in Int>::toString

interface A : Inv<out Int> // error: PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE
interface B : Inv<*> // error: PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE
interface C : Inv<Inv<*>>
interface D : Plain<in Int> // error: PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE
interface E : Reading<Int> // error: CONSTRUCTOR_OR_SUPERTYPE_ON_TYPEALIAS_WITH_TYPE_PROJECTION_ERROR
interface F : Out<out Int> // error: PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE // warning: REDUNDANT_PROJECTION
val anonymous = object : Inv<out Int> {} // error: PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE
