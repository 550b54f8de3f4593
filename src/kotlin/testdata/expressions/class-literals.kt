class Box<T> { inner class Lid; class Label }
typealias Ints = List<Int>
typealias Maybe = String?
typealias Many<T> = List<T>

fun literals(text: String?, box: Box<Int>) {
    Box::class
    Box<Int>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
    Box<*>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
    Box.Lid::class
    Box.Label::class
    Array::class
    Array<Int>::class
    Array<Array<Int>>::class
    Array<Int?>::class
    Array<*>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
    Array<List<Int>>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
    Array<List<*>>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
    Array<Nothing>::class
    Ints::class
    Many::class
    Many<Int>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
    Maybe::class // error: NULLABLE_TYPE_IN_CLASS_LITERAL_LHS
    String?::class // error: NULLABLE_TYPE_IN_CLASS_LITERAL_LHS
    Nothing::class
    box::class
    text::class // error: EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS
    text!!::class
    null::class // error: EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS
}

fun <T> anyValue(value: T) = value::class // error: EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS
fun <T : Any> someValue(value: T) = value::class
fun <T : Any> erased() = T::class // error: TYPE_PARAMETER_AS_REIFIED
fun <T : Any> erasedArray() = Array<T>::class // error: CLASS_LITERAL_LHS_NOT_A_CLASS
inline fun <reified T> kept() = T::class
inline fun <reified T> keptArray() = Array<T>::class
inline fun <reified T> keptNullable() = T?::class // error: NULLABLE_TYPE_IN_CLASS_LITERAL_LHS
inline fun <reified T : Any?> keptWithNullableBound() = T::class
inline fun <reified T : CharSequence?> keptWithBound() = T::class
