fun softKeywords(value: Int, data: Int): Int {
    val open = if (value > data) value else data
    val get = open
    return get
}

fun comparisons(a: Int, b: Int) = listOf(a < b || b > a, (a < b), b > a)

val template = $$"$plain $${1 + 1}"
val guarded = when (val n: Any = 1) {
    is Int if n in 0..<2 -> 1
    else -> 2
}
val onReceiver = 1.(fun Int.(other: Int) = this + other)(2)
val chained = listOf(1, 2,)
    .firstOrNull()
    ?.inc()
    ?: 0
val lambdaBelow = run()
{ 1 }
