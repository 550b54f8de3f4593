fun interface Check<T> {
    fun test(value: T): Boolean
}

class Box<T>(var value: T)

fun <T> same(value: T) = value
fun <T> chain(make: () -> T, use: (T) -> Unit) {}
fun count(check: Check<Int>) {}
fun later(action: suspend () -> Unit) {}
fun describe(count: Int, unit: String = "") = "$count$unit"

fun parameters(numbers: List<Int>) {
    chain(use = { it.length }, make = { "text" })
    val viaVariable: (Int) -> Int = same { it + 1 }
    val table: Map<String, (Int, Int) -> Int> = mapOf("add" to { a, b -> a + b }, "sub" to Int::minus)
    val receiverAsParameter: Int.() -> Int = { number: Int -> number }
    val untyped = { value -> value } // error: VALUE_PARAMETER_WITHOUT_EXPLICIT_TYPE
    numbers.map { first, second -> first } // error: ARGUMENT_TYPE_MISMATCH, CANNOT_INFER_VALUE_PARAMETER_TYPE
    numbers.map { text: String -> text } // error: EXPECTED_PARAMETER_TYPE_MISMATCH
    numbers.forEach { (only) -> } // error: COMPONENT_FUNCTION_MISSING
}

fun results(condition: Boolean) {
    val dropped: () -> Unit = { 1 }
    val wrong: () -> Int = { "text" } // error: RETURN_TYPE_MISMATCH
    val empty: () -> Int = { } // error: ARGUMENT_TYPE_MISMATCH
    val declaration: () -> Int = { val inner = 1 } // error: RETURN_TYPE_MISMATCH
    val noElse: () -> Int = { if (condition) 1 } // error: RETURN_TYPE_MISMATCH
    val labelled: Int = run {
        if (condition) return@run 1
        2
    }
    run {
        if (condition) return@run
        return@run 1 // error: RETURN_TYPE_MISMATCH
    }
}

fun conversions(isEven: (Int) -> Boolean, plain: () -> Unit) {
    count { it > 0 }
    count(isEven)
    count { "text" } // error: RETURN_TYPE_MISMATCH
    val fromLambda: Check<Int> = { it > 0 }
    val fromValue: Check<Int> = isEven // error: INITIALIZER_TYPE_MISMATCH
    later(plain)
    later(fun() {}) // error: ARGUMENT_TYPE_MISMATCH
}

fun references(box: Box<Int>) {
    val withDefault: (Int) -> String = ::describe
    val toUnit: (Int) -> Unit = ::describe
    val boxes: List<Box<Int>> = listOf(1).map(::Box)
    box::value.set(2)
    listOf(box).map(Box<Int>::value)
    listOf(box).map(Box::value) // error: WRONG_NUMBER_OF_TYPE_ARGUMENTS
    listOf("text").map(::describe) // error: CANNOT_INFER_PARAMETER_TYPE, INAPPLICABLE_CANDIDATE
    val generic = ::same // error: CANNOT_INFER_PARAMETER_TYPE
}

fun builders() {
    val numbers = buildList {
        add(1)
        listOf(2).forEach { add(it) }
    }
    val ints: List<Int> = numbers
    val ages = buildMap { this["Rex"] = 3 }
    val byName: Map<String, Int> = ages
    val stream = sequence {
        yield("first")
        yieldAll(listOf(null))
    }
    val strings: Sequence<String> = stream // error: INITIALIZER_TYPE_MISMATCH
    val nothingKnown = buildList { } // error: CANNOT_INFER_PARAMETER_TYPE
}

fun <T> withContext(value: T, block: context(T) () -> Unit) = block(value)

context(text: String)
fun shout() = text.uppercase()

fun contexts() {
    withContext("text") { shout() }
    shout() // error: NO_CONTEXT_ARGUMENT
}

fun <T> make(): T = TODO()

fun branchesKnowWhatIsExpected(condition: Boolean, numbers: List<Int>, text: String?) {
    val longs: List<Long> = if (condition) numbers.map { 1 } else emptyList()
    val actions: List<(Int) -> Int> = text?.map { { number -> number } } ?: emptyList()
    val nothingKept: Unit = if (condition) run { 1 } else make()
    numbers.forEach { text?.let { make() } }
}
