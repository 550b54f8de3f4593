// More names than a scope keeps in a list.
fun sum(a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int, i: String): Int {
    val j = a; val k = b; val l = c; val m = d; val n = e; val o = f; val p = g; val q = h
    fun j() = i
    val r: Int = j() // error: INITIALIZER_TYPE_MISMATCH
    return j + k + l + m + n + o + p + q + r + s // error: UNRESOLVED_REFERENCE
}
