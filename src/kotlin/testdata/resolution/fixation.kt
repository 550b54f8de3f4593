open class Animal
class Dog : Animal()
class Box<T>(var value: T)
class Sink<in T>

fun <T> make(): T = TODO()
fun <T, C : List<T>> collect(first: T): C = TODO()
fun <T : Any> boxOrEmpty(value: T?): Box<T> = TODO()
fun <T> feedBoth(first: Sink<T>, second: Sink<T>) {}
fun <T, R> resultOf(action: (T) -> R): R = TODO()
fun parse(text: String) = 1
fun parse(number: Int) = "one"

fun boundSettledByAnotherVariable() = collect(1).first().inc()

fun <U> nullableBehindBound(value: U) = run { boxOrEmpty(value) }

fun loneNull(dogs: List<Dog>) {
    val last: Dog? = dogs.fold(null) { _, dog -> dog }
    val unguided = dogs.fold(null) { _, dog -> dog } // error: RETURN_TYPE_MISMATCH
}

fun unrelatedUpperBounds(dogs: Sink<Dog>, texts: Sink<String>) = feedBoth(dogs, texts)

fun expectedThroughSafeCall(dog: Dog?) {
    val names: List<String> = dog?.let { emptyList() } // error: INITIALIZER_TYPE_MISMATCH
}

fun comparedWithUnknown(dog: Dog) = dog == make()

fun elvisAtTheEndOfUnitLambda(): () -> Unit = { make() ?: make() }

fun references(condition: Boolean) {
    val number: Int = resultOf(::parse)
    val neither: (Double) -> Any = ::parse // error: NONE_APPLICABLE
    val dropped: (Int) -> Unit = if (condition) ::parse else ::parse
}

fun lambdas(text: String?, animals: List<Animal>): String {
    animals.map { dog: Dog -> dog } // error: ARGUMENT_TYPE_MISMATCH
    animals.map(fun(other: String) = other) // error: EXPECTED_PARAMETER_TYPE_MISMATCH
    listOf({ unknown -> }) // error: CANNOT_INFER_PARAMETER_TYPE, CANNOT_INFER_VALUE_PARAMETER_TYPE
    val lost: Int = resultOf { "not judged" } // error: CANNOT_INFER_PARAMETER_TYPE
    return text ?: { } // error: ARGUMENT_TYPE_MISMATCH, RETURN_TYPE_MISMATCH
}

fun literalArithmetic() {
    val sum: Long = 1.plus(2)
    val negative: Byte = -(1)
}

fun unresolvedTypeArgument() = Box<Cat>(1) // error: INAPPLICABLE_CANDIDATE, UNRESOLVED_REFERENCE

fun bareReturn(): Any {
    return // error: RETURN_TYPE_MISMATCH
}
