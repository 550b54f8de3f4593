open class Counter {
    operator fun plusAssign(step: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun iterator() = this
    operator fun hasNext() = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun next() = 1
}

class Special : Counter() {
    fun itself() = super // error: SUPER_IS_NOT_AN_EXPRESSION
    fun safely() = super?.next() // error: UNEXPECTED_SAFE_CALL
}

fun use(counter: Counter, text: String?) {
    counter += 1 // error: ASSIGNMENT_OPERATOR_SHOULD_RETURN_UNIT
    for (step in counter) println(step) // error: HAS_NEXT_FUNCTION_TYPE_MISMATCH
    text?::length // error: SAFE_CALLABLE_REFERENCE_CALL, UNSAFE_CALLABLE_REFERENCE
}

fun <T : Comparable<T & Any>> alreadyNotNull() {} // error: INCORRECT_LEFT_COMPONENT_OF_INTERSECTION

interface Copyable { fun copy(size: Int): Any }
data class Sheet(val size: Int) : Copyable // error: DATA_CLASS_OVERRIDE_DEFAULT_VALUES

@RequiresOptIn annotation class Unstable
@SubclassOptInRequired(Unstable::class) interface Plugin
class Careless : Plugin // error: OPT_IN_TO_INHERITANCE_ERROR
@OptIn(Unstable::class) class Careful : Plugin
