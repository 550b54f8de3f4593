open class Animal
class Cage<T : Animal>
class Pen<T : Animal, U : T>
class Sorted<T : Comparable<T>>
class Solid<T : Any>
class Two<T> where T : Animal, T : Runnable
class Outer<T : Animal> { inner class Inner<U : T> }
open class Base<T : Animal>
typealias Caged<T> = Cage<T>
typealias Cages<T> = List<Cage<T>>
typealias Listed<T> = List<T>
typealias Wrong = Cage<String> // error: UPPER_BOUND_VIOLATED
typealias WrongAgain = Caged<String> // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION
typealias Nested<T> = Cage<List<T>>
typealias Optional<T> = Cage<T?>

fun a(x: Cage<String>) {} // error: UPPER_BOUND_VIOLATED
fun b(x: Cage<Animal?>) {} // error: UPPER_BOUND_VIOLATED
fun c(x: Cage<out String>) {} // error: UPPER_BOUND_VIOLATED
fun d(x: Cage<in String>) {} // error: UPPER_BOUND_VIOLATED
fun e(x: Cage<out Any>) {} // error: UPPER_BOUND_VIOLATED
fun f(x: Cage<in Any>) {} // error: UPPER_BOUND_VIOLATED
fun g(x: Cage<*>, y: Cage<Nothing>) {}
fun <T> h(x: Cage<T>) {} // error: UPPER_BOUND_VIOLATED
fun <T : Animal> i(x: Cage<T>) {}
fun j(x: Pen<Animal, Any>) {} // error: UPPER_BOUND_VIOLATED
fun k(x: Pen<*, Animal>) {}
fun l(x: Pen<out Animal, Animal>) {}
fun m(x: Pen<in Animal, Animal>) {}
fun n(x: Pen<*, String>) {}
fun o(x: Sorted<Any>) {} // error: UPPER_BOUND_VIOLATED
fun p(x: Sorted<out Int>, y: Sorted<in Int>) {}
fun q(x: Sorted<out Comparable<*>>) {}
fun r(x: Sorted<Comparable<*>>) {} // error: UPPER_BOUND_VIOLATED
fun s(x: Two<Animal>) {} // error: UPPER_BOUND_VIOLATED
fun t(x: Outer<String>.Inner<String>) {} // error: UPPER_BOUND_VIOLATED
fun u(x: Outer<Animal>.Inner<String>) {} // error: UPPER_BOUND_VIOLATED
fun v(x: List<Cage<String>>?) {} // error: UPPER_BOUND_VIOLATED
fun w(x: (Cage<String>) -> Unit) {} // error: UPPER_BOUND_VIOLATED
fun x(x: Caged<String>) {} // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION
fun y(x: Cages<String>) {} // error: UPPER_BOUND_VIOLATED
fun z(x: Listed<Cage<String>>) {} // error: UPPER_BOUND_VIOLATED
fun aa(x: Wrong) {} // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION
fun ab(x: List<Caged<String>>) {} // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION
fun ac(x: Caged<out String>) {} // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION
fun ad(x: Any) = x as Cage<String> // warning: UNCHECKED_CAST // warning: UPPER_BOUND_VIOLATED_IN_TYPE_OPERATOR_OR_PARAMETER_BOUNDS_WARNING
fun ae(x: Any) = x is Cage<String> // error: CANNOT_CHECK_FOR_ERASED // warning: UPPER_BOUND_VIOLATED_IN_TYPE_OPERATOR_OR_PARAMETER_BOUNDS_WARNING
fun <T : Cage<String>> af() {} // warning: FINAL_UPPER_BOUND // warning: UPPER_BOUND_VIOLATED_IN_TYPE_OPERATOR_OR_PARAMETER_BOUNDS_WARNING
fun <T> ag() where T : Cage<String> {} // warning: FINAL_UPPER_BOUND // warning: UPPER_BOUND_VIOLATED_IN_TYPE_OPERATOR_OR_PARAMETER_BOUNDS_WARNING
fun ah() = listOf<Cage<String>>() // error: UPPER_BOUND_VIOLATED
fun ai() = Cage<String>() // error: UPPER_BOUND_VIOLATED
fun aj() = Cage<String>::toString // error: UPPER_BOUND_VIOLATED
fun Cage<String>.ak() {} // error: UPPER_BOUND_VIOLATED
fun al(x: Any) = x as List<Cage<String>> // error: UPPER_BOUND_VIOLATED // warning: UNCHECKED_CAST
fun <T : List<Cage<String>>> am() {} // error: UPPER_BOUND_VIOLATED
fun an() { val x: Cage<String>? = null } // error: UPPER_BOUND_VIOLATED
fun ao() = { x: Cage<String> -> } // error: UPPER_BOUND_VIOLATED
fun <T> ap(x: Solid<T & Any>, y: Enum<*>) {}
fun aq(x: java.util.EnumSet<String>) {} // error: UPPER_BOUND_VIOLATED
fun ar(x: Any) = x as Caged<String> // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION // warning: UNCHECKED_CAST
fun <T : Caged<String>> at() {} // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION // warning: FINAL_UPPER_BOUND
fun au() = Caged<String>() // error: UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION
fun av(x: Array<Nothing>) {} // error: UNSUPPORTED
fun aw(x: List<Array<Nothing?>>) {} // error: UNSUPPORTED
fun ax(x: Array<out Nothing>) {} // error: UNSUPPORTED
fun ay(x: Array<in Nothing>) {} // error: UNSUPPORTED
fun az(x: Any) = x as Array<Nothing> // error: UNSUPPORTED // warning: UNCHECKED_CAST
fun ba(x: Array<Array<Nothing>>) {} // error: UNSUPPORTED
class Derived : Base<String>() // error: UPPER_BOUND_VIOLATED
class Bounded<T : Cage<String>> // error: UPPER_BOUND_VIOLATED // warning: FINAL_UPPER_BOUND
