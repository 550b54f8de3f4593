import kotlin.reflect.typeOf

interface Left
interface Right
class One : Left, Right
class Two : Left, Right

inline fun <reified T> name(): String? = T::class.simpleName
inline fun <reified T> nameOf(value: T): String? = T::class.simpleName
inline val <reified T> T.typeName: String? get() = T::class.simpleName

fun <T> erased(value: T, values: List<T>, anything: List<*>) {
    name<T>() // error: TYPE_PARAMETER_AS_REIFIED
    name<T?>() // error: TYPE_PARAMETER_AS_REIFIED
    name<List<T>>()
    name<Array<T>>() // error: TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR
    name<Array<Array<out T>>>()
    name<T & Any>() // error: DEFINITELY_NON_NULLABLE_AS_REIFIED
    nameOf(value) // error: TYPE_PARAMETER_AS_REIFIED
    nameOf(values)
    value.typeName // error: TYPE_PARAMETER_AS_REIFIED
    arrayOf(value) // error: TYPE_PARAMETER_AS_REIFIED
    arrayOfNulls<T>(1) // error: TYPE_PARAMETER_AS_REIFIED
    emptyArray<T>() // error: TYPE_PARAMETER_AS_REIFIED
    Array(1) { value } // error: TYPE_PARAMETER_AS_REIFIED
    Array<T?>(1) { null } // error: TYPE_PARAMETER_AS_REIFIED
    values.toTypedArray() // error: TYPE_PARAMETER_AS_REIFIED
    anything.filterIsInstance<T>() // error: TYPE_PARAMETER_AS_REIFIED
    anything.toTypedArray()
    typeOf<T>() // error: TYPE_PARAMETER_AS_REIFIED
    typeOf<List<T>>()
    val reference: (T) -> String? = ::nameOf // error: TYPE_PARAMETER_AS_REIFIED
    T::class // error: TYPE_PARAMETER_AS_REIFIED
}

inline fun <reified T> passedOn(value: T) {
    name<T>()
    name<Array<T>>()
    name<T & Any>() // error: DEFINITELY_NON_NULLABLE_AS_REIFIED
    arrayOf(value)
}

fun forbidden(flag: Boolean, numbers: MutableList<out Number>, box: Array<*>) {
    name<Nothing>() // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION
    name<Nothing?>()
    name<List<Nothing>>()
    name<Array<Nothing>>() // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION, UNSUPPORTED
    nameOf(null)
    arrayOf(null) // error: UNSUPPORTED
    arrayOf<Nothing>() // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION, UNSUPPORTED
    arrayOfNulls<Nothing>(1) // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION, UNSUPPORTED
    Array(1) { null } // error: UNSUPPORTED
    Array(1) { TODO() } // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION, UNSUPPORTED
    arrayOf(One(), Two()) // error: TYPE_INTERSECTION_AS_REIFIED_ERROR
    arrayOf(1, "two") // error: TYPE_INTERSECTION_AS_REIFIED_ERROR
    nameOf(if (flag) One() else Two()) // error: TYPE_INTERSECTION_AS_REIFIED_ERROR
    nameOf(numbers[0])
    numbers.toTypedArray()
    box.copyOf()
    nameOf(object : Left {})
    typeOf<Nothing>() // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION
}

inline fun <reified T> elementName(list: MutableList<T>): String? = T::class.simpleName

fun projected(numbers: MutableList<out Number>, sink: MutableList<in Int>, any: MutableList<*>) {
    elementName(numbers) // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION
    elementName(sink) // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION
    elementName(any) // error: REIFIED_TYPE_FORBIDDEN_SUBSTITUTION
    sink.toTypedArray()
    arrayOf(any[0])
    any.map { arrayOf(it) }
}

typealias Row<T> = Array<T>

fun <T> throughAlias(value: T) = Row(1) { value }

// The argument is inferred as `T & Any`, at which kotlinc only warns. With a bound, it is `T` itself.
fun <T> slots(size: Int): Array<T?> = arrayOfNulls(size)
fun <T : Any> boundedSlots(size: Int): Array<T?> = arrayOfNulls(size) // error: TYPE_PARAMETER_AS_REIFIED

fun classIsNoGuess(all: List<Any>): List<String> = all.filterIsInstance() // error: CANNOT_INFER_PARAMETER_TYPE
fun classIsWritten(all: List<Any>): List<CharSequence> = all.filterIsInstance<String>()
