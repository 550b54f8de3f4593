import kotlin.properties.Delegates
import kotlin.reflect.KProperty

class Cell<T>(private var content: T) {
    operator fun getValue(owner: Any?, property: KProperty<*>): T = content
    operator fun setValue(owner: Any?, property: KProperty<*>, value: T) { content = value }
}

class Settings(values: MutableMap<String, Any?>) {
    val name by lazy { "Rex" }
    var age: Int by Delegates.notNull()
    var nickname: String? by Cell(null)
    var colour: String by values
    val alias by ::name
    val wrongType: String by Cell(1) // error: DELEGATE_SPECIAL_FUNCTION_RETURN_TYPE_MISMATCH
    var readOnly by lazy { 1 } // error: DELEGATE_SPECIAL_FUNCTION_MISSING
    val noDelegate by 1 // error: DELEGATE_SPECIAL_FUNCTION_MISSING
}

class Gauge {
    fun plus(other: Gauge) = this
}

fun updates(gauge: Gauge, nested: MutableList<MutableList<Int>>, ages: MutableMap<String, Int>) {
    var count = 1
    count += 0.5 // error: ASSIGNMENT_TYPE_MISMATCH
    var readOnly = listOf(1)
    readOnly += 2
    nested[0] += 1
    nested[0][0]++
    ages["Rex"] += 1 // error: UNSAFE_OPERATOR_CALL
    gauge + gauge // error: OPERATOR_MODIFIER_REQUIRED
    gauge[0] // error: NO_GET_METHOD
    gauge[0] = 1 // error: NO_SET_METHOD
}

fun loops(maybe: List<Int>?, ages: Map<String, Int>, pair: Pair<Int, Int>) {
    for ((name, age) in ages) name.length + age
    for (letter in "text") letter.code
    for (number in maybe) {} // error: ITERATOR_ON_NULLABLE
    for (digit in pair.first) {} // error: ITERATOR_MISSING
    val (first: String, second) = pair // error: COMPONENT_FUNCTION_RETURN_TYPE_MISMATCH
    val (a, b, c) = pair // error: COMPONENT_FUNCTION_MISSING
    val array = [1, 2] // error: UNSUPPORTED_ARRAY_LITERAL_OUTSIDE_OF_ANNOTATION_ERROR, UNSUPPORTED_FEATURE
}
