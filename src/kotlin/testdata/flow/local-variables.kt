fun later(block: () -> Unit) {}

fun branches(flag: Boolean, count: Int?) {
    val never: Int
    println(never) // error: UNINITIALIZED_VARIABLE
    val half: Int
    if (flag) half = 1
    println(half) // error: UNINITIALIZED_VARIABLE
    val both: Int
    if (flag) both = 1 else both = 2
    println(both)
    both = 3 // error: VAL_REASSIGNMENT
    val exits: Int
    if (flag) exits = 1 else error("no")
    println(exits)
    val cases: Int
    when (flag) { true -> cases = 1; false -> cases = 2 }
    println(cases)
    var counter: Int
    counter++ // error: UNINITIALIZED_VARIABLE
    var sum: Int
    sum += 1 // error: UNINITIALIZED_VARIABLE
    val fixed = 1
    fixed = 2 // error: VAL_REASSIGNMENT
    fixed++ // error: VAL_REASSIGNMENT
    fixed += 1 // error: VAL_REASSIGNMENT
    count = 1 // error: VAL_REASSIGNMENT
    lateinit var late: String
    println(late)
    lateinit var captured: String
    later { captured = "" }
    println(captured)
    val (first, second) = 1 to 2
    first = 3 // error: VAL_REASSIGNMENT
    val lazily by lazy { 1 }
    lazily = 2 // error: VAL_REASSIGNMENT
}

fun conditions(flag: Boolean, text: String?) {
    val a: Int
    if (flag && run { a = 1; true }) println(a) else println(a) // error: UNINITIALIZED_VARIABLE
    val b: Int
    text?.let { b = 1 }
    println(b) // error: UNINITIALIZED_VARIABLE
    val c: Int
    text ?: run { c = 1 }
    println(c) // error: UNINITIALIZED_VARIABLE
    val d: Int
    if (true) d = 1
    println(d) // error: UNINITIALIZED_VARIABLE
    val e: Int
    text?.let { e = 1 } ?: run { e = 2 } // error: VAL_REASSIGNMENT
    println(e)
}

fun loops(flag: Boolean) {
    val a: Int
    while (flag) a = 1 // error: VAL_REASSIGNMENT
    var b: Int
    while (true) { b = 1; if (flag) break }
    println(b)
    var c: Int
    do { c = 1 } while (flag)
    println(c)
    var d: Int
    for (i in 1..2) d = i
    println(d) // error: UNINITIALIZED_VARIABLE
    for (i in 1..2) { val fresh: Int; fresh = i; i = fresh } // error: VAL_REASSIGNMENT
    val e: Int
    while (true) { if (flag) { e = 1; break } }
    println(e)
    do { if (flag) continue; val inner = 1 } while (inner > 0) // error: UNINITIALIZED_VARIABLE
}

fun attempts() {
    val a: Int
    try { a = 1 } catch (e: Exception) { a = 2 } // error: VAL_REASSIGNMENT
    var b: Int
    try { b = "1".toInt() } catch (e: Exception) { }
    println(b) // error: UNINITIALIZED_VARIABLE
    val c: Int
    try { c = "1".toInt() } finally { println(c) } // error: UNINITIALIZED_VARIABLE
    println(c)
    val d: Int
    try { println() } finally { d = 1 }
    println(d)
    val f: Int
    try { f = "1".toInt() } catch (e: Exception) { return }
    println(f)
    val g: Int
    try { g = "1".toInt() } catch (e: Exception) { g = 2 } // error: VAL_REASSIGNMENT
    val h: Int
    try { h = 1; println() } catch (e: Exception) { h = 2 } // error: VAL_REASSIGNMENT
}

fun lambdas() {
    val a: Int
    run { a = 1 }
    println(a)
    val b: Int
    later { b = 1 } // error: CAPTURED_VAL_INITIALIZATION
    println(b) // error: UNINITIALIZED_VARIABLE
    val c: Int
    repeat(2) { c = 1 } // error: VAL_REASSIGNMENT
    val d: Int
    listOf(1).forEach { d = 1 } // error: VAL_REASSIGNMENT
    var e: Int
    later { println(e) } // error: UNINITIALIZED_VARIABLE
    e = 1
    later { println(e) }
    val f: Int
    fun local() { f = 1 } // error: CAPTURED_VAL_INITIALIZATION
    val g: Int
    object { init { g = 1 } }
    println(g)
    val h: Int
    class Local { val copy = h; init { h = 1 } } // error: CAPTURED_VAL_INITIALIZATION, UNINITIALIZED_VARIABLE
    val i = 1
    later { i = 2 } // error: VAL_REASSIGNMENT
    val j: Int
    run { if (a > 0) return@run; j = 1 }
    println(j) // error: UNINITIALIZED_VARIABLE
    val k: Int
    later { println(k) } // error: UNINITIALIZED_VARIABLE
    k = 1
    val m: Int
    m = 1
    later { m = 2 } // error: CAPTURED_VAL_INITIALIZATION
}

fun deadCode(): Int {
    val a: Int
    val b = 1
    return 0
    println(a) // error: UNINITIALIZED_VARIABLE
    b = 2 // error: VAL_REASSIGNMENT
    val c: Int
    println(c) // error: UNINITIALIZED_VARIABLE
}

fun parameters(a: Int = b, b: Int = a, c: Int = c, d: () -> Int = { e }, e: Int = 0) {} // error: UNINITIALIZED_PARAMETER
