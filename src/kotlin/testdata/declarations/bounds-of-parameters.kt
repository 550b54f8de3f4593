open class Animal
open class Plant
class Closed
class Box<T>
class Source<out T>
interface Tame
interface Holder<T>
interface IntHolder : Holder<Int>
interface TextHolder : Holder<String>
enum class Color { RED }
object Single

fun <T : Closed> a() {} // warning: FINAL_UPPER_BOUND
fun <T : Closed?> b() {}
fun <T : Box<Animal>> c() {}
fun <T : Box<*>> d() {}
fun <T : Source<Animal>> e() {}
fun <T : Source<Closed>> f() {} // warning: FINAL_UPPER_BOUND
fun <T : Box<out Animal>> g() {}
fun <T : Box<in Animal>> h() {}
fun <T : Color> i() {}
fun <T : Single> j() {} // warning: FINAL_UPPER_BOUND
fun <T : Nothing> k() {} // warning: FINAL_UPPER_BOUND
fun <S, T : Source<S>> l() {}
fun <S, T : Box<S>> m() {}
fun <T> n() where T : Animal, T : Plant {} // error: ONLY_ONE_CLASS_BOUND_ALLOWED
fun <T> o() where T : Animal, T : Tame, T : Tame {} // error: REPEATED_BOUND
fun <T> p() where T : Animal, T : Animal {} // error: REPEATED_BOUND
fun <T> q() where T : Closed, T : Tame {} // error: CONFLICTING_UPPER_BOUNDS // warning: FINAL_UPPER_BOUND
fun <T> r() where T : IntHolder, T : TextHolder {} // error: INCONSISTENT_TYPE_PARAMETER_BOUNDS
fun <T> s() where T : Holder<Int>, T : Holder<String> {} // error: REPEATED_BOUND
fun <S, T> t() where T : S, T : Tame {} // error: BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER
fun <S, T> u() where T : Tame, T : S {} // error: BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER
fun <T : Animal> v() where T : Tame {}
fun <T> w() where S : Tame {} // error: NAME_IN_CONSTRAINT_IS_NOT_A_TYPE_PARAMETER
fun <T : Array<Int>> x() {} // error: UPPER_BOUND_CANNOT_BE_ARRAY
fun <T : IntArray> y() {} // error: UPPER_BOUND_CANNOT_BE_ARRAY // warning: FINAL_UPPER_BOUND
fun <T> z() where T : Any, T : Animal {} // error: ONLY_ONE_CLASS_BOUND_ALLOWED
fun <T> aa() where T : Closed?, T : Tame? {}
fun <T : Int.() -> Unit> ab() {} // error: UPPER_BOUND_IS_EXTENSION_OR_CONTEXT_FUNCTION_TYPE
fun <T> ac() where T : Comparable<Int>, T : Comparable<Number> {} // error: REPEATED_BOUND
fun <T> ad() where T : List<Int>, T : Collection<Number> {} // error: INCONSISTENT_TYPE_PARAMETER_BOUNDS
fun <T> ae() where T : String, T : Comparable<String> {} // warning: FINAL_UPPER_BOUND
fun <S, T> af() where T : S?, T : Any {} // error: BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER
fun ag() where T : Tame {} // error: SYNTAX
class Generic<T> {
    fun <U> member() where T : Tame {} // error: NAME_IN_CONSTRAINT_IS_NOT_A_TYPE_PARAMETER
}
fun <reified T> notInline() {} // error: REIFIED_TYPE_PARAMETER_NO_INLINE
class Reified<reified T> // error: REIFIED_TYPE_PARAMETER_NO_INLINE
inline fun <reified T> fine() {}
val <reified T> T.property: Int get() = 1 // error: REIFIED_TYPE_PARAMETER_NO_INLINE
inline val <reified T> T.inlined: Int get() = 1
val <reified T> T.inlinedGetter: Int inline get() = 1
typealias Limited<T : Animal> = List<T> // error: BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED
typealias Real<reified T> = List<T> // error: REIFIED_TYPE_PARAMETER_ON_ALIAS_ERROR
fun <T, T> twice() {} // error: REDECLARATION
val <T> unused: Int get() = 1 // error: INCORRECT_TYPE_PARAMETER_OF_PROPERTY
val <T, U : List<T>> U.throughBound: Int get() = 1
val <T, U> List<T>.half: Int get() = 1 // error: INCORRECT_TYPE_PARAMETER_OF_PROPERTY

interface Endless<T : Endless<*>> // error: FINITE_BOUNDS_VIOLATION
interface Fine<T : Fine<T>>
interface Deep<T : List<Deep<*>>> // error: FINITE_BOUNDS_VIOLATION
interface Left<T : Right<*>> // error: FINITE_BOUNDS_VIOLATION
interface Right<T : Left<*>> // error: FINITE_BOUNDS_VIOLATION
interface Onlooker<T : Left<*>>
interface Pairing<A : Pairing<A, *>, B>
interface Crossing<A : Crossing<A, out B>, B : List<A>>
interface Growing<T> : Holder<Growing<Growing<T>>> // error: EXPANSIVE_INHERITANCE
interface Steady<T> : Holder<Steady<T>>
interface Wrapping<T> : Holder<Wrapping<List<T>>> // error: EXPANSIVE_INHERITANCE
interface Nulling<T> : Holder<Nulling<T?>>
interface Projecting<T> : Holder<Projecting<out T>>
interface Ping<T> : Holder<Pong<List<T>>> // error: EXPANSIVE_INHERITANCE
interface Pong<T> : Holder<Ping<T>> // error: EXPANSIVE_INHERITANCE
interface BelowGrowing<T> : Growing<T>
interface BoundGrowing<T : Holder<BoundGrowing<T>>>
interface Listy<out T> : List<Listy<Listy<T>>> // error: EXPANSIVE_INHERITANCE

class Failure<T> : Exception() // error: GENERIC_THROWABLE_SUBCLASS
class Around<T> {
    inner class Failure : Exception() // error: INNER_CLASS_OF_GENERIC_THROWABLE_SUBCLASS
    class Nested : Exception()
}
fun <T> localFailure() {
    class Failure : Exception() // error: INNER_CLASS_OF_GENERIC_THROWABLE_SUBCLASS
    val anonymous = object : Exception() {} // error: INNER_CLASS_OF_GENERIC_THROWABLE_SUBCLASS
    val <U> local = 1 // error: LOCAL_VARIABLE_WITH_TYPE_PARAMETERS
}
enum class Listing<T> // error: TYPE_PARAMETERS_IN_ENUM
object Lonely<T> // error: TYPE_PARAMETERS_IN_OBJECT
