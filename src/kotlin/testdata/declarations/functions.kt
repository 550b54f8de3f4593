fun noBody() // error: NON_MEMBER_FUNCTION_NO_BODY
fun untyped(a) {} // error: VALUE_PARAMETER_WITHOUT_EXPLICIT_TYPE
fun bound(val a: Int, var b: Int) {} // error: VAL_OR_VAR_ON_FUN_PARAMETER
fun twice(vararg a: Int, vararg b: Int) {} // error: MULTIPLE_VARARG_PARAMETERS
fun nothings(vararg a: Nothing) {} // error: FORBIDDEN_VARARG_PARAMETER_TYPE
fun results(vararg a: Result<Int>) {} // error: FORBIDDEN_VARARG_PARAMETER_TYPE
fun unsigned(vararg a: UInt) {}
fun throws() = throw Exception() // error: IMPLICIT_NOTHING_RETURN_TYPE
fun todo() = TODO() // error: IMPLICIT_NOTHING_RETURN_TYPE
val broken = TODO() // error: IMPLICIT_NOTHING_PROPERTY_TYPE
val brokenGetter get() = TODO() // error: IMPLICIT_NOTHING_PROPERTY_TYPE
val anonymous = fun(a: Int = 1) {} // error: ANONYMOUS_FUNCTION_PARAMETER_WITH_DEFAULT_VALUE
val generic = fun <T>(a: Int) {} // error: TYPE_PARAMETERS_NOT_ALLOWED
val spread = fun(vararg a: Int) {}
val bodiless = fun() // error: NON_MEMBER_FUNCTION_NO_BODY
fun local() {
    fun inner() // error: NON_MEMBER_FUNCTION_NO_BODY
    fun throws() = throw Exception() // error: IMPLICIT_NOTHING_RETURN_TYPE
    val value = TODO()
    for (val i in 1..2) {} // error: VAL_OR_VAR_ON_LOOP_PARAMETER
    try {} catch (val e: Exception) {} // error: VAL_OR_VAR_ON_CATCH_PARAMETER
    val _ = 1 // error: UNSUPPORTED_FEATURE
    val __ = 1 // error: UNDERSCORE_IS_RESERVED
}
fun _() {} // error: UNDERSCORE_IS_RESERVED
fun underscore(_: Int) {} // error: UNDERSCORE_IS_RESERVED
class __ // error: UNDERSCORE_IS_RESERVED
fun `a.b`() {} // error: INVALID_CHARACTERS
fun `a b`() {}
abstract class Members {
    fun noBody() // error: NON_ABSTRACT_FUNCTION_WITH_NO_BODY
    abstract fun withBody() {} // error: ABSTRACT_FUNCTION_WITH_BODY
    open inline fun inlined() {} // error: DECLARATION_CANT_BE_INLINED
    open tailrec fun loop() { loop() } // error: TAILREC_ON_VIRTUAL_MEMBER_ERROR
    private fun secret() // error: NON_ABSTRACT_FUNCTION_WITH_NO_BODY
    private fun throws() = throw Exception() // error: IMPLICIT_NOTHING_RETURN_TYPE
    override fun toString() = throw Exception()
    abstract inline fun abstractInline() // error: DECLARATION_CANT_BE_INLINED
}
class Concrete {
    abstract fun missing() // error: ABSTRACT_FUNCTION_IN_NON_ABSTRACT_CLASS
    open inline fun inlined() {}
    open tailrec fun loop() { loop() }
}
interface Contract {
    private fun secret() // error: PRIVATE_FUNCTION_WITH_NO_BODY
    inline fun inlined() {} // error: DECLARATION_CANT_BE_INLINED
    abstract fun withBody() {} // error: ABSTRACT_FUNCTION_WITH_BODY
    external fun native() // error: EXTERNAL_DECLARATION_IN_INTERFACE
}
inline fun nullable(block: (() -> Unit)?) {} // error: NULLABLE_INLINE_PARAMETER
inline fun notFunction(noinline a: Int, crossinline b: Int) {} // error: ILLEGAL_INLINE_PARAMETER_MODIFIER
inline fun both(noinline crossinline a: () -> Unit) {} // error: INCOMPATIBLE_MODIFIERS
inline fun waits(block: suspend () -> Unit) {} // error: INLINE_SUSPEND_FUNCTION_TYPE_UNSUPPORTED
inline fun waitsAcross(crossinline block: suspend () -> Unit) {}
inline fun defaulted(block: () -> Unit = listOf({}).first()) {} // error: INVALID_DEFAULT_FUNCTIONAL_PARAMETER_FOR_INLINE

class Operators {
    operator fun plus() = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun plus(a: Int = 1) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun minus(vararg a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun get() = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun set(a: Int) {} // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun set(a: Int, b: Int = 1) {} // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun set(a: Long, vararg b: Int) {} // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun contains(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun compareTo(a: Int) = true // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun inc() = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun dec() = this
    operator fun plusAssign(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun hasNext() = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun next(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun component1(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun component0() = 1
    operator fun unknown() {} // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun mod(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun equals(a: Int) = true // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun getValue(a: Any?) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun getValue(a: Any?, b: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun getValue(a: Any?, b: Any) = 1
    suspend operator fun setValue(a: Any?, b: Any, c: Int) {} // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun provideDelegate(a: Any?, b: Any, c: Int) {} // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun not(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
    operator fun invoke(vararg a: Int) {}
    infix fun none() {} // error: INAPPLICABLE_INFIX_MODIFIER
    infix fun two(a: Int, b: Int) {} // error: INAPPLICABLE_INFIX_MODIFIER
    infix fun many(vararg a: Int) {} // error: INAPPLICABLE_INFIX_MODIFIER
    infix fun optional(a: Int = 1) {}
}
operator fun times(a: Int) = 1 // error: INAPPLICABLE_OPERATOR_MODIFIER
operator fun Operators.equals(a: Any?) = true // error: INAPPLICABLE_OPERATOR_MODIFIER
operator fun Operators?.inc() = this
operator fun <T> T.dec(): T = this
infix fun lonely(a: Int) {} // error: INAPPLICABLE_INFIX_MODIFIER
