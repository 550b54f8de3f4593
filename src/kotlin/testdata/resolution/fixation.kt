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

enum class Size { SMALL }
inline fun <reified T : Enum<T>> parseOrNull(text: String): T? = null
val boundRulesOutNull: Size? = parseOrNull("")

fun <T> emptySource(): Box<out T> = TODO()
fun <U> projectedResult(): Box<out U> = run { emptySource() }

fun <T> prepend(first: T, rest: List<T>): T = first
fun <T> same(value: T) = value
fun literalsWaitForOtherBounds() {
    val first = prepend(1L, listOf(same(1)))
    val long: Long = first
}

operator fun <T> Box<T>.getValue(owner: Any?, property: Any?): T = value
operator fun <T> Box<T>.setValue(owner: Any?, property: Any?, value: T) {}
var widenedBySetter: Animal by Box(Dog())
val openThroughRun: Long by run { Box(0) }

fun lambdaOnItsOwnLine(dog: Dog) {
    same(dog)
    { println(dog) } // error: UNEXPECTED_TRAILING_LAMBDA_ON_A_NEW_LINE
}

fun <T> anyOf(vararg options: T): T = options[0]
fun <F : (Animal) -> Any> bounded(action: F): F = action

fun lambdasForAVariable(condition: Boolean) {
    val receiverAsParameter: Dog.() -> Any = anyOf({ dog -> dog })
    val typedOneLeads = anyOf(fun(other) = other, { dog: Dog -> dog })
    val bothBounds: (Dog) -> Unit = bounded { it }
    val optional: ((Int) -> Unit)? = if (condition) ::parse else null
}
