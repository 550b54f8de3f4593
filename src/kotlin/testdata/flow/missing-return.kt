fun empty(): Int {} // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun unit(): Unit {}
fun nullableUnit(): Unit? {} // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun nothing(): Nothing {} // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun half(flag: Boolean): Int { if (flag) return 1 } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun both(flag: Boolean): Int { if (flag) return 1 else throw Exception() }
fun constant(): Int { if (true) return 1 } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun todo(): Int { TODO() }
fun inArgument(): Int { listOf(TODO()) }
fun forever(): Int { while (true) {} }
fun foreverAfter(): Int { do {} while (true) }
fun broken(): Int { while (true) { break } } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun once(flag: Boolean): Int { do { return 1 } while (flag) }
fun loop(): Int { for (i in 1..2) return i } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun cases(flag: Boolean): Int { when (flag) { true -> return 1; false -> return 2 } }
fun someCases(count: Int): Int { when (count) { 1 -> return 1 } } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun inPlace(): Int { run { return 1 } }
fun maybeInPlace(): Int { repeat(1) { return 1 } } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun inline(): Int { listOf(1).forEach { return it } } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun safe(text: String?): Int { text?.let { return 1 } } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun safeOnNotNull(text: String): Int { text?.let { return 1 } } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun safeOrElse(text: String?): Int { text?.let { return 1 } ?: return 2 }
fun elvis(text: String?): Int { text ?: return 1 } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun nullElvis(): Int { null ?: return 1 }
fun asserted(): Int { null!! }
fun attempt(): Int { try { return 1 } catch (e: Exception) {} } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun attemptAll(): Int { try { return 1 } catch (e: Exception) { throw e } finally { println() } }
fun inFinally(): Int { try {} finally { return 1 } }
fun shortCircuit(flag: Boolean): Int { flag || return 1 } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun constantShortCircuit(): Int { false || return 1 }
fun required(): Int { require(false) } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
fun <T : Nothing> bottom(value: T): Int { value } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY // warning: FINAL_UPPER_BOUND
fun parameter(value: Nothing): Int { value }
fun cast(value: Any): Int { value as Nothing } // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
val getter: Int get() {} // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY

fun multiline(flag: Boolean): Int {
    println(flag)
} // error: NO_RETURN_IN_FUNCTION_WITH_BLOCK_BODY
