// One failure for every type
// `Nothing` and `out` in a sealed result type.

sealed interface Outcome<out T>
data class Success<T>(val value: T) : Outcome<T>
data class Failure(val reason: String) : Outcome<Nothing>

fun parse(text: String): Outcome<Int> {
    val number = text.toIntOrNull()
    if (number == null) return Failure("$text is no number")
    return Success(number)
}

fun report(outcome: Outcome<Number>): String = when (outcome) {
    is Success -> "Got ${outcome.value}"
    is Failure -> outcome.reason
}

fun main() {
    println(report(parse("42")))
    println(report(parse("many")))
}
