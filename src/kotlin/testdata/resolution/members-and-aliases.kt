import Registry.register // error: CANNOT_BE_IMPORTED

class Box<T>(val value: T)
class Numeric<T : Number>
typealias Source<T> = Box<out T>
typealias Measured<T> = Numeric<T>
typealias Series<T> = List<Measured<T>>

class Registry {
    fun register() {}
    private class Entry
    private companion object { val count = 0 }
}

fun hiddenWithTheirClass() {
    Registry.Entry() // error: INVISIBLE_REFERENCE
    Registry.count // error: INVISIBLE_REFERENCE
}

fun throughAliases(series: Series<String>) = Source<Int>(TODO()) // error: CONSTRUCTOR_OR_SUPERTYPE_ON_TYPEALIAS_WITH_TYPE_PROJECTION_ERROR, UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION

class Outer<T : Nested> { class Nested } // error: UNRESOLVED_REFERENCE

interface Left { fun move(steps: Int) }
interface Right { fun move(distance: Int) }
interface Both : Left, Right

fun names(both: Both, callback: (count: Int) -> Unit) {
    both.move(steps = 1) // error: NAME_FOR_AMBIGUOUS_PARAMETER
    callback(count = 1) // error: NAMED_ARGUMENTS_NOT_ALLOWED
}

val String.repeated: Int.() -> String get() = { this@repeated.repeat(this) }
fun String.twice() = 2.repeated()

fun schedule(task: Any) = 1
fun schedule(task: Runnable) = "java"
val prefersTheLambdaAsItIs: Int = schedule { }

private fun hidden() = run { class Local { val secret = 1 }; Local() }
val shown = hidden()
fun outside() = shown.secret // error: UNRESOLVED_REFERENCE

fun nullableThroughJava(text: String?) = java.util.Collections.singletonList(text)[0].length // error: UNSAFE_CALL

fun <C : Collection<Int>> bareOnParameter(numbers: C) = numbers is List // error: NO_TYPE_ARGUMENTS_ON_RHS

open class Engine { open inner class Part }
class LoosePart : Engine.Part() // error: INNER_CLASS_CONSTRUCTOR_NO_RECEIVER
class Turbine : Engine() { inner class Blade : Part() }

fun throughProjection(counts: Array<out Int>) = counts[0]++ // error: MEMBER_PROJECTED_OUT

interface Reader { fun take(text: CharSequence) }
interface Sorter { fun take(item: Comparable<String>) }
fun declaredTypeBreaksTheTie(reader: Reader) {
    if (reader is Sorter) reader.take("both fit")
}

abstract class Gauge { abstract var level: Int; protected set }
class Dial : Gauge() { override var level = 0 }
fun turn(dial: Dial) { dial.level = 1 } // error: INVISIBLE_SETTER

interface Greeter { fun greet() {} }
interface LoudGreeter : Greeter { override fun greet() {} }
class Host : Greeter, LoudGreeter { fun welcome() = super.greet() } // error: AMBIGUOUS_SUPER

context(_: Registry) fun unnamedContext() {}

annotation class Limits(val sizes: LongArray = [], val name: String = "")
@Limits([1, 2]) fun fitting() {}
@Limits(["one"]) fun wrongElement() {} // error: ARGUMENT_TYPE_MISMATCH
@Limits(name = ["one"]) fun noArray() {} // error: ARGUMENT_TYPE_MISMATCH

fun outermostOfVararg(vararg lists: List<in String>) {}
fun nestedInVararg(vararg sets: Set<List<in String>>) {} // error: CONFLICTING_PROJECTION
