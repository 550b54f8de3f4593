fun later(block: () -> Unit) {}

fun jumps(numbers: List<Int>) {
    outer@ for (a in numbers) {
        for (b in numbers) if (a == b) continue@outer else break
        when (a) { 1 -> break; else -> continue }
    }
    for (a in numbers) {
        run { if (a > 0) break }
        later { break } // error: BREAK_OR_CONTINUE_JUMPS_ACROSS_FUNCTION_BOUNDARY
        later { for (b in numbers) break }
        fun local() { continue } // error: BREAK_OR_CONTINUE_JUMPS_ACROSS_FUNCTION_BOUNDARY
        object { init { break } } // error: BREAK_OR_CONTINUE_JUMPS_ACROSS_FUNCTION_BOUNDARY
        named@ run { break@named } // error: NOT_A_LOOP_LABEL
        break@missing // error: NOT_A_LOOP_LABEL
    }
    numbers.forEach { continue } // error: BREAK_OR_CONTINUE_OUTSIDE_A_LOOP
    while (numbers.firstOrNull() == (null ?: break)) {} // error: BREAK_OR_CONTINUE_OUTSIDE_A_LOOP
    for (a in numbers.firstOrNull()?.let { numbers } ?: break) {} // error: BREAK_OR_CONTINUE_OUTSIDE_A_LOOP
    break // error: BREAK_OR_CONTINUE_OUTSIDE_A_LOOP
}
