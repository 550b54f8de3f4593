fun show(value: Int) = 1
fun show(value: Long) = 1L
fun show(value: Any) = "any"
fun <T> show(values: List<T>) = 'l'

fun sum(vararg values: Int) = 1
fun sum(value: Int) = "one"
fun sum(first: Int, second: Int = 0) = 1.0

fun pick(first: Int, second: Any) {}
fun pick(first: Any, second: Int) {}
fun greet(name: String, times: Int = 1) {}

class Dog {
    fun feed(food: Any) = 1
    val bark: () -> Int = { 1 }
}

fun Dog.feed(food: String) = "extension"
fun Dog.bark() = "extension"
fun String.shout() = uppercase()

fun specificity() {
    val int: Int = show(1)
    val long: Long = show(3_000_000_000)
    val list: Char = show(listOf(1))
    val one: String = sum(1)
    val two: Double = sum(1, 2)
    pick(1, 1) // error: OVERLOAD_RESOLUTION_AMBIGUITY
}

fun membersComeFirst(dog: Dog) {
    val fed: Int = dog.feed("bone")
    val barked: Int = dog.bark()
}

fun argumentLists(counts: IntArray) {
    greet(times = 2, name = "Rex")
    greet(name = "Rex", 2)
    greet() // error: NO_VALUE_FOR_PARAMETER
    greet("Rex", 1, 2) // error: TOO_MANY_ARGUMENTS
    greet(nick = "Rex") // error: NAMED_PARAMETER_NOT_FOUND, NO_VALUE_FOR_PARAMETER
    greet("Rex", name = "Rex") // error: ARGUMENT_PASSED_TWICE
    sum(*counts, 1)
    sum(values = counts)
    sum(values = 1) // error: ARGUMENT_TYPE_MISMATCH, ASSIGNING_SINGLE_ELEMENT_TO_VARARG_IN_NAMED_FORM_FUNCTION_ERROR
    greet(*counts) // error: ARGUMENT_TYPE_MISMATCH, NON_VARARG_SPREAD
}

fun failures(count: Int?, any: Any) {
    1 + count // error: ARGUMENT_TYPE_MISMATCH
    1 + "text" // error: NONE_APPLICABLE
    count + 1 // error: UNSAFE_OPERATOR_CALL
    any.shout() // error: UNRESOLVED_REFERENCE_WRONG_RECEIVER
    any.uppercase() // error: UNRESOLVED_REFERENCE
    print() // error: NONE_APPLICABLE, NO_VALUE_FOR_PARAMETER
    val named = ::show // error: OVERLOAD_RESOLUTION_AMBIGUITY
    greet // error: FUNCTION_CALL_EXPECTED, NO_VALUE_FOR_PARAMETER
}

fun byLambdaResult(words: List<String>) {
    val letters: Int = words.sumOf { it.length }
    val weight: Double = words.sumOf { 0.5 }
    val count: Int = words.sumOf { 1 }
    val chars: List<Char> = words.flatMap { it.asSequence() }
}

class Counter {
    operator fun invoke() = 1
    companion object {
        operator fun invoke(start: Int) = "from the companion"
    }
}

fun invoking(twice: Int.() -> Int, maybe: (() -> Unit)?, number: Int) {
    val next: Int = Counter()()
    val made: String = Counter(1)
    1.twice()
    twice(1)
    twice("one") // error: UNRESOLVED_REFERENCE_WRONG_RECEIVER
    maybe() // error: UNSAFE_IMPLICIT_INVOKE_CALL
    maybe?.invoke()
    number() // error: UNRESOLVED_REFERENCE
}

@Deprecated("gone", level = DeprecationLevel.HIDDEN)
fun retired() {}

fun hidden() = retired() // error: UNRESOLVED_REFERENCE
