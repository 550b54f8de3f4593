import kotlin.reflect.KClass

enum class Size { S, M }
val plain = 1
fun compute() = 1

const val A = 1 + 2 * 3 shl 1
const val B = "a$A" + 'c' + 1.5
const val C = -A.toLong()
const val D = A > 1 && !(A == 2)
const val E = Int.MAX_VALUE
const val F = "abc".length
const val G = 'a'.code
const val H = plain // error: NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION
const val I = plain + 1 // error: NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION
const val J = compute() // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val K = if (D) 1 else 2 // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val L = "abc".uppercase() // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val M = Size.S.name // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val N = 1 / 0 // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val O = "${compute()}" // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val P = 1u + 2u // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val Q = "a".trimIndent() // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val R = Math.PI * 2
const val S = 5.mod(2)
const val T = "abc"[0]
const val U = maxOf(1, 2) // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val V = 1 as Int
const val W = ::plain.name // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val X = 1.inc() // error: CONST_VAL_WITH_NON_CONST_INITIALIZER
const val Y = "a" + null // error: CONST_VAL_WITH_NON_CONST_INITIALIZER

annotation class Info(val count: Int = 0, val size: Size = Size.S, val type: KClass<*> = Any::class, val tags: Array<String> = [])
annotation class Wrong(val count: Int = compute()) // error: ANNOTATION_PARAMETER_DEFAULT_VALUE_MUST_BE_CONSTANT
annotation class Outer(val info: Info, vararg val numbers: Int)
val size = Size.M
val type = Any::class

@Info(A + 1, Size.M, String::class, ["a", B]) fun fine() {}
@Outer(Info(tags = arrayOf("a")), 1, *intArrayOf(2)) fun nested() {}
@Info(plain) fun fromVal() {} // error: NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION
@Info(compute()) fun fromCall() {} // error: ANNOTATION_ARGUMENT_MUST_BE_CONST
@Info(size = size) fun fromEnumVal() {} // error: ANNOTATION_ARGUMENT_MUST_BE_ENUM_CONST
@Info(type = type) fun fromClassVal() {} // error: ANNOTATION_ARGUMENT_MUST_BE_KCLASS_LITERAL
@Info(type = plain::class) fun fromInstance() {} // error: ANNOTATION_ARGUMENT_MUST_BE_KCLASS_LITERAL
@Info(tags = ["a", "$plain"]) fun inArray() {} // error: NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION
@Outer(Info(compute())) fun inNested() {} // error: ANNOTATION_ARGUMENT_MUST_BE_CONST
class Generic<T : Any> { @Info(type = T::class) fun fromParameter() {} } // error: ANNOTATION_ARGUMENT_MUST_BE_KCLASS_LITERAL

val fits = 9223372036854775807
val tooLarge = 9223372036854775808 // error: INT_LITERAL_OUT_OF_RANGE
val smallest = -9223372036854775808 // error: INT_LITERAL_OUT_OF_RANGE
val unsigned = 18446744073709551615u
val tooLargeUnsigned = 18446744073709551616u // error: INT_LITERAL_OUT_OF_RANGE
val huge = 1e999
