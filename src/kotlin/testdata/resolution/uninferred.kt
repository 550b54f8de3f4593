class Box<T> { fun put(item: T) {} }

fun applied() = Box().apply { put(1) } // error: CANNOT_INFER_PARAMETER_TYPE, UNRESOLVED_REFERENCE
fun expected(): Box<Int> = Box().also { it.put(1) } // error: CANNOT_INFER_PARAMETER_TYPE, UNRESOLVED_REFERENCE
fun called() = Box().put(1) // error: CANNOT_INFER_PARAMETER_TYPE
fun later() {
    val box = Box() // error: CANNOT_INFER_PARAMETER_TYPE
    box.put(1)
    box.let { it.put(1) } // error: CANNOT_INFER_PARAMETER_TYPE, UNRESOLVED_REFERENCE
}

class Parts
operator fun <T> Parts.component1(): Any = 1
operator fun <T> Parts.component2(): T = TODO()
operator fun <T> Parts.iterator(): Iterator<Int> = TODO()
fun conventions(parts: Parts) {
    val (unneeded) = parts
    val (_, needed) = parts // error: COMPONENT_FUNCTION_MISSING
    val (_, written: Int) = parts
    for (part in parts) {} // error: CANNOT_INFER_PARAMETER_TYPE, ITERATOR_MISSING
}

val generic = fun <T>(item: T) = item // error: TYPE_PARAMETERS_NOT_ALLOWED
