enum class Light { RED, AMBER, GREEN }
sealed interface Shape
class Circle : Shape
class Square : Shape
object Point : Shape
class Signal(var light: Light)

fun afterComparisons(light: Light) {
    if (light == Light.RED || light == Light.AMBER) when (light) { Light.RED, Light.AMBER -> {} }
    if (light == Light.RED || light == Light.AMBER) when (light) { Light.RED -> {} } // error: NO_ELSE_IN_WHEN
}

fun insideABranch(shape: Shape) = when (shape) {
    is Circle, Point -> when (shape) { is Circle -> 1; Point -> 2 }
    is Square -> 3
}

fun afterAssignments(signal: Signal) {
    var light = Light.RED
    when (light) { Light.RED -> {} }
    light = Light.GREEN
    when (light) { Light.RED -> {} } // error: NO_ELSE_IN_WHEN
    signal.light = Light.RED
    when (signal.light) { Light.RED -> {} } // error: NO_ELSE_IN_WHEN
}

fun onlyEqualityNarrowsABoolean(flag: Boolean) {
    if (flag == true) when (flag) { true -> {} }
    if (flag) when (flag) { true -> {} } // error: NO_ELSE_IN_WHEN
}

fun testsDoNotMakeAnyListable(value: Any) = when (value) { // error: NO_ELSE_IN_WHEN
    !is Shape -> 1
    is Shape -> 2
}

fun <T> ownTypeParameter(value: T) = when (value) { is T -> 1 }
