typealias Same<T> = T // error: TYPEALIAS_SHOULD_EXPAND_TO_CLASS
typealias Optional<T> = T? // error: TYPEALIAS_SHOULD_EXPAND_TO_CLASS
typealias Never = Nothing
typealias Arrays<T> = Array<T>
typealias Nothings = Arrays<Nothing> // error: TYPEALIAS_EXPANDS_TO_ARRAY_OF_NOTHINGS
typealias DeepNothings = List<Array<Nothing>> // error: TYPEALIAS_EXPANDS_TO_ARRAY_OF_NOTHINGS
fun never(): Never = throw Exception() // error: ABBREVIATED_NOTHING_RETURN_TYPE
val neverValue: Never get() = throw Exception() // error: ABBREVIATED_NOTHING_PROPERTY_TYPE
fun nothings(a: Arrays<Nothing>) {} // error: UNSUPPORTED
class Outer<T> {
    inner class Inner
    typealias Captured = Inner // error: TYPEALIAS_EXPANSION_CAPTURES_OUTER_TYPE_PARAMETERS
    typealias Direct = List<T> // error: UNRESOLVED_REFERENCE
    typealias Fine = Outer<Int>.Inner
}
fun <T : Any> definite(a: (T & Any)?) {} // error: INCORRECT_LEFT_COMPONENT_OF_INTERSECTION, NULLABLE_ON_DEFINITELY_NOT_NULLABLE
fun <T> definiteNullable(a: (T & Any)?) {} // error: NULLABLE_ON_DEFINITELY_NOT_NULLABLE
fun <T> classOf(a: T) = a!!::class
inline fun <reified T> literal() = T::class
inline fun <reified T> literals() = listOf(T::class)
inline fun <reified T : Any> fine() = T::class
typealias Old = Deprecated // error: TYPEALIAS_EXPANDS_TO_COMPILER_REQUIRED_ANNOTATION_ERROR
@Target(AnnotationTarget.TYPE) annotation class Mark
typealias Marked = @Mark Int
fun twice(a: @Mark Marked) {} // error: REPEATED_ANNOTATION
