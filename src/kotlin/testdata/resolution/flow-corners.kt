open class Animal
class Dog : Animal()
class Box<T>(var value: T)
interface Tagged { val tag: Any }
class Wrapper(inner: Tagged) : Tagged by inner
class Kennel(var size: Int?, var onBark: (() -> Unit)?, val ages: IntArray, var names: List<String>?)

fun unstable(kennel: Kennel, wrapper: Wrapper) {
    if (kennel.size != null) {
        val size: Int = kennel.size // error: INITIALIZER_TYPE_MISMATCH
    }
    if (kennel.onBark != null) kennel.onBark() // error: SMARTCAST_IMPOSSIBLE_ON_IMPLICIT_INVOKE_RECEIVER
    if (kennel.names != null) for (name in kennel.names) name.length
    if (wrapper.tag is String) wrapper.tag.length // error: SMARTCAST_IMPOSSIBLE
}

fun onlyValRemembersConditions(text: String?) {
    var isPresent = text != null
    if (isPresent) text.length // error: UNSAFE_CALL
}

fun constantOperand(text: String?) {
    if (text != null || false) text.length
}

fun containerComesFirst(numbers: List<Int>?) = numbers.size in numbers!!

fun knownToBeNull(text: String?) {
    if (text == null) text?.let { it.length }
}

fun throughFinally(given: String?) {
    var text = given
    try { text = readlnOrNull() } finally { text!! }
    text.length
    while (true) {
        try {
            text = ""
            break
        } finally {
            text = null
        }
    }
    text.length // error: UNSAFE_CALL
}

fun oneVarOfTwoTypes(box: Box<Dog>) {
    box as Box<Animal> // warning: UNCHECKED_CAST
    box.value = Animal()
    val dog: Dog = box.value // error: INITIALIZER_TYPE_MISMATCH
}

fun safeChains(kennel: Kennel?, source: Box<() -> () -> Int>?) {
    val age: Int? = kennel?.ages[kennel.ages.size - 1]
    kennel?.ages[0] += 1
    val made: Int? = source?.value()()
    kennel?.names[0] // error: UNSAFE_CALL
    (kennel?.ages)[0] // error: UNSAFE_CALL
}

sealed interface Shape
class Circle : Shape
class Square : Shape

fun negatedTest(shape: Shape?) = when (shape) { // error: NO_ELSE_IN_WHEN
    !is Circle -> 1
    is Circle -> 2
}

fun parenthesized(condition: Boolean) {
    (if (condition) 1) // error: INVALID_IF_AS_EXPRESSION
}
