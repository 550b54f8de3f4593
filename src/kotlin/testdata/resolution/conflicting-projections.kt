// A declaration cannot infer a type with a conflicting projection, so its uses see an error type.
fun written(list: List<in String>) { // error: CONFLICTING_PROJECTION
    list.size
    val number: Int = list // error: INITIALIZER_TYPE_MISMATCH
}

fun inferred(list: List<in String>) { // error: CONFLICTING_PROJECTION
    val copy = list
    val number: Int = copy
    copy.size // error: UNRESOLVED_REFERENCE
    for (item in copy) {} // error: ITERATOR_AMBIGUITY
}

fun nested(lists: List<List<in String>>) { // error: CONFLICTING_PROJECTION
    val copy = lists
    copy.size
    copy[0].size // error: UNRESOLVED_REFERENCE
}

fun same(list: List<in String>) = list // error: CONFLICTING_PROJECTION
val size = same(listOf("")).size // error: UNRESOLVED_REFERENCE

fun destructured(pair: Pair<in String, *>) { // error: CONFLICTING_PROJECTION
    val (name) = pair // error: COMPONENT_FUNCTION_AMBIGUITY
}

// kotlinc does not report the projection of a vararg itself.
fun looped(vararg pairs: Pair<in String, *>) {
    for ((name) in pairs) {} // error: COMPONENT_FUNCTION_AMBIGUITY
}

// A projection that reaches a covariant class through a member is no conflict.
class Box<T>(val items: List<T>, val pair: Pair<T, T>)

fun throughMembers(box: Box<in String>, map: java.util.TreeMap<in String, in Int>) {
    val items = box.items
    items.size
    val (first) = box.pair
    val entry = map.firstEntry()
    entry.key
}
