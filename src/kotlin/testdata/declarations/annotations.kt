import kotlin.reflect.KClass

annotation class Plain
annotation class Loose(a: Int) // error: MISSING_VAL_ON_ANNOTATION_PARAMETER
annotation class Changing(var a: Int) // error: VAR_ANNOTATION_PARAMETER
annotation class Optional(val a: String?) // error: NULLABLE_TYPE_OF_ANNOTATION_MEMBER
annotation class Listing(val a: List<Int>) // error: INVALID_TYPE_OF_ANNOTATION_MEMBER
annotation class Boxed(val a: Array<Int>) // error: INVALID_TYPE_OF_ANNOTATION_MEMBER
annotation class Projected(val a: Array<out String>) // error: PROJECTION_IN_TYPE_OF_ANNOTATION_MEMBER_ERROR
annotation class Rich(val a: KClass<*>, val b: Array<String>, val c: IntArray, val d: Plain, val e: DeprecationLevel, vararg val f: String)
annotation class Cyclic(val a: Cyclic) // error: CYCLE_IN_ANNOTATION_PARAMETER_ERROR
annotation class Bodied {
    val a = 1 // error: ANNOTATION_CLASS_MEMBER
    fun b() {} // error: ANNOTATION_CLASS_MEMBER
    class Nested
    init {} // error: ANNOTATION_CLASS_MEMBER
}
@Target(AnnotationTarget.EXPRESSION) annotation class Kept // error: RESTRICTED_RETENTION_FOR_EXPRESSION_ANNOTATION_ERROR
@Target(AnnotationTarget.FUNCTION) annotation class OnFunction
@Target(AnnotationTarget.FIELD) annotation class OnField
@Target(AnnotationTarget.TYPE) annotation class OnType
@Target(AnnotationTarget.CLASS) annotation class OnClass
@Target(AnnotationTarget.VALUE_PARAMETER) annotation class OnParameter
@Target(allowedTargets = [AnnotationTarget.PROPERTY_GETTER]) annotation class OnGetter
@Repeatable annotation class Many
class Ordinary

@OnFunction class A // error: WRONG_ANNOTATION_TARGET
@OnClass fun b() {} // error: WRONG_ANNOTATION_TARGET
@OnField val c = 1
@OnField val d get() = 1 // error: WRONG_ANNOTATION_TARGET
@OnField val e by lazy { 1 } // error: WRONG_ANNOTATION_TARGET
@get:OnFunction val f = 1 // error: WRONG_ANNOTATION_TARGET_WITH_USE_SITE_TARGET
@get:OnGetter val g = 1
@set:Plain val h = 1 // error: INAPPLICABLE_TARGET_PROPERTY_IMMUTABLE
@field:Plain val i get() = 1 // error: WRONG_ANNOTATION_TARGET_WITH_USE_SITE_TARGET
@delegate:Plain val j = 1 // error: INAPPLICABLE_TARGET_PROPERTY_HAS_NO_DELEGATE
@param:Plain val k = 1 // error: INAPPLICABLE_PARAM_TARGET
@get:Plain fun l() {} // error: INAPPLICABLE_TARGET_ON_PROPERTY, WRONG_ANNOTATION_TARGET_WITH_USE_SITE_TARGET
@file:Plain val m = 1 // error: INAPPLICABLE_FILE_TARGET, WRONG_ANNOTATION_TARGET_WITH_USE_SITE_TARGET
fun n(@OnField a: Int, b: @Plain Int, c: List<@OnType Int>) {} // error: WRONG_ANNOTATION_TARGET
fun <@Plain T> o() {} // error: WRONG_ANNOTATION_TARGET
fun @receiver:Plain Int.p() {}
fun @Plain Int.q() {} // error: WRONG_ANNOTATION_TARGET
@Plain typealias R = Int // error: WRONG_ANNOTATION_TARGET
@Plain @Plain fun s() {} // error: REPEATED_ANNOTATION
@Many @Many fun t() {}
@get:Plain @Plain val u = 1
@Ordinary fun v() {} // error: NOT_AN_ANNOTATION_CLASS
@OnClass annotation class W
@Target(AnnotationTarget.CLASS) class X // error: WRONG_ANNOTATION_TARGET
class Y(@OnField val a: Int, @OnParameter val b: Int, @OnGetter val c: Int, @OnField d: Int, @get:Plain e: Int) // error: WRONG_ANNOTATION_TARGET
class Z @OnFunction constructor() // error: WRONG_ANNOTATION_TARGET
enum class Kind { @OnField A, @OnClass B, @Plain C } // error: WRONG_ANNOTATION_TARGET
fun body() {
    @OnField val a = 1 // error: WRONG_ANNOTATION_TARGET
    @Plain val b = @Plain 1 // error: WRONG_ANNOTATION_TARGET
    val c = @OnFunction { 1 }
    val d = @Plain fun() {}
    val e = @OnClass object {}
    @Suppress("") c()
}
fun unsafe(a: @UnsafeVariance Int, @UnsafeVariance b: Int) {} // error: WRONG_ANNOTATION_TARGET
fun extension(a: @ExtensionFunctionType Int, b: @ExtensionFunctionType () -> Unit) {} // error: WRONG_EXTENSION_FUNCTION_TYPE

open class Jvm {
    @JvmName("a") open fun named() {} // error: INAPPLICABLE_JVM_NAME
    @JvmName("b") override fun toString() = "" // error: INAPPLICABLE_JVM_NAME
    @JvmName("a.b") fun illegal() {} // error: ILLEGAL_JVM_NAME
    @JvmName("c") val property = 1 // error: WRONG_ANNOTATION_TARGET
    @get:JvmName("d") open val getter = 1 // error: INAPPLICABLE_JVM_NAME
    @JvmStatic fun static() {} // error: JVM_STATIC_NOT_IN_OBJECT_OR_COMPANION
    @JvmField private val hidden = 1 // error: INAPPLICABLE_JVM_FIELD
    @JvmField open val opened = 1 // error: INAPPLICABLE_JVM_FIELD
    @JvmField val accessed = 1 // error: INAPPLICABLE_JVM_FIELD
        get() = field
    @JvmField lateinit var late: String // error: INAPPLICABLE_JVM_FIELD
    @Volatile val stable = 1 // error: VOLATILE_ON_VALUE
    @PublishedApi fun published() {} // error: NON_INTERNAL_PUBLISHED_API
    companion object {
        @JvmStatic fun fine() {}
        @JvmStatic const val constant = 1 // error: JVM_STATIC_ON_CONST_OR_JVM_FIELD
    }
}
@JvmStatic fun topStatic() {} // error: JVM_STATIC_NOT_IN_OBJECT_OR_COMPANION
interface Contract {
    @JvmOverloads fun optional(a: Int = 1) {} // error: OVERLOADS_INTERFACE
    @Synchronized fun locked() {} // error: SYNCHRONIZED_IN_INTERFACE
}
abstract class Abstract {
    @JvmOverloads abstract fun optional(a: Int = 1) // error: OVERLOADS_ABSTRACT
    @Synchronized abstract fun locked() // error: SYNCHRONIZED_ON_ABSTRACT
}
fun localName() { @JvmName("x") fun inner() {} } // error: INAPPLICABLE_JVM_NAME
