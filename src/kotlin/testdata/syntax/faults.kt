val empty = '' // error: EMPTY_CHARACTER_LITERAL
val two = 'ab' // error: TOO_MANY_CHARACTERS_IN_CHARACTER_LITERAL
val escape = "\q" // error: ILLEGAL_ESCAPE
val smallSuffix = 1l // error: WRONG_LONG_SUFFIX
val underscore = 1_ // error: ILLEGAL_UNDERSCORE
val zeros = 012 // error: INT_LITERAL_WITH_LEADING_ZEROS
val huge = 99999999999999999999 // error: INT_LITERAL_OUT_OF_RANGE
val exponent = 1e // error: FLOAT_LITERAL_OUT_OF_RANGE
val positional = listOf(1 to 2).map { [a, b] -> a + b } // error: UNSUPPORTED_FEATURE
fun <T> late<U>() {} // error: SYNTAX
fun early<T>(a: T) {} // error: DEPRECATED_TYPE_PARAMETER_SYNTAX
fun () {} // error: FUNCTION_DECLARATION_WITH_NO_NAME
fun dynamicType(a: dynamic) {} // error: UNSUPPORTED
fun projected(a: Array<in out Int>, b: suspend Int) {} // error: INCOMPATIBLE_MODIFIERS, WRONG_MODIFIER_TARGET
fun modified(a: (vararg b: Int) -> Unit) {} // error: UNSUPPORTED
class Members { 1 } // error: SYNTAX
fun values() {
    var a = 1
    val assigned = (a = 2) // error: ASSIGNMENT_IN_EXPRESSION_CONTEXT
    val loop = while (true) {} // error: EXPRESSION_EXPECTED
    val named = fun name() {} // error: ANONYMOUS_FUNCTION_WITH_NAME
    val selected = a."b" // error: ILLEGAL_SELECTOR
}
fun swallowed() { fun one() = 1; println() } // error: SYNTAX
