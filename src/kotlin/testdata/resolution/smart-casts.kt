sealed interface Shape
class Circle(val radius: Int) : Shape
data object Dot : Shape
enum class Corner : Shape { LEFT, RIGHT }

open class Holder(val fixed: Any, var changing: Any, open val overridable: Any)

fun conditions(value: Any?, text: String?) {
    if (value is String && value.length > 0) return
    if (value is String || value is StringBuilder) value.length
    val isText = value is String
    if (isText) value.length
    if (text?.isEmpty() == false) text.length
    if (!text.isNullOrBlank()) text.length
    if ((text?.length ?: 0) > 0) text.length // error: UNSAFE_CALL
    if ("text" == value) value.length
    if (value == "text") value.length // error: UNRESOLVED_REFERENCE
}

fun jumps(value: Any?, first: String?, second: String?, third: String?) {
    (value as? String)?.length ?: return
    value.length
    first ?: run { return }
    first.length
    requireNotNull(second)
    second.length
    run { third!! }
    third.length // error: UNSAFE_CALL
}

fun properties(holder: Holder, maybe: Holder?, pair: Pair<String?, Int>) {
    if (holder.fixed is String) holder.fixed.length
    if (maybe?.fixed is String) maybe.fixed.length
    if (holder.changing is String) holder.changing.length // error: SMARTCAST_IMPOSSIBLE
    if (holder.overridable is String) holder.overridable.length // error: SMARTCAST_IMPOSSIBLE
    if (pair.first != null) pair.first.length // error: SMARTCAST_IMPOSSIBLE
}

fun assignments(given: String?) {
    var text: String? = "declared as nullable"
    text.length // error: UNSAFE_CALL
    text = "assigned"
    text.length
    while (text.length > 1) text = given // error: UNSAFE_CALL
    if (text == null) text = "default"
    text.length
    try { text = given } finally { text.length } // error: UNSAFE_CALL
}

fun closures(given: String?) {
    var inlined: String? = given
    if (inlined != null) listOf(1).forEach { inlined.length }
    inlined = null
    var shared: String? = given
    if (shared != null) {
        val later = { shared.length } // error: SMARTCAST_IMPOSSIBLE
    }
    shared = null
}

fun objectHeaders(text: String?) {
    val error = object : Exception(text!!) {}
    text.length
}

fun area(shape: Shape) = when (shape) {
    is Circle -> shape.radius
    Dot, Corner.LEFT, Corner.RIGHT -> 0
}

fun withoutNull(shape: Shape?) = when (shape) { // error: NO_ELSE_IN_WHEN
    is Circle, Dot, is Corner -> 0
}

fun ruledOutEarlier(shape: Shape): Int {
    if (shape is Circle) return 1
    return when (shape) {
        Dot -> 0
        !is Dot -> 1
    }
}

fun bareTypes(items: Collection<Int>, any: Any) {
    if (items is MutableList) items.add(1)
    if (any is List) return // error: NO_TYPE_ARGUMENTS_ON_RHS
}

fun twoTypesAtOnce(words: MutableList<String?>) {
    @Suppress("UNCHECKED_CAST")
    words as MutableList<String>
    val word: String = words[0]
}

class Link(val next: Link?, var label: String?)

fun chains(link: Link?, other: Link?) {
    if (link?.next?.next != null) link.next.next.label
    other?.label = other.next?.label
    other.label // error: UNSAFE_CALL
}

fun afterLoopsAndHandlers(words: List<String>) {
    var longest: String? = null
    longest = ""
    for (word in words) longest = word
    longest.length
    try { longest = words.first() } catch (e: Exception) { longest.length }
    longest.length
}

fun neverFalls(text: String?): Int {
    if (text == null) { text!! } else return 1
}

interface Key<T>

fun <T> valueOf(key: Key<T>): T = TODO()

fun <T> eitherType(key: Key<T>, known: Key<Int>) {
    if (key === known) {
        val general: T = valueOf(key)
        val particular: Int = valueOf(key)
    }
}

fun assignedElvis(text: String?) {
    var held: Any?
    held = text ?: ""
    val present: Any = held
    val narrowed: String = held // error: INITIALIZER_TYPE_MISMATCH
    held = text ?: return
    val kept: String = held
}
