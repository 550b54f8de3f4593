import javax.swing.SwingUtilities // unsupported

class Screen {
    val started = SwingUtilities.invokeLater { println(title) }
    val title = "Lab"
}

fun afterUnknownCall(flag: Boolean): Int {
    SwingUtilities.isEventDispatchThread()
    val value: Int
    if (flag) value = 1 else error("no value")
    return value
}

fun elsewhere(): Int {
    val value: Int
    println(value) // error: UNINITIALIZED_VARIABLE
} // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
