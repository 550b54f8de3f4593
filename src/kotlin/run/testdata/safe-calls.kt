class Kennel {
    var count = 0
    val ages = intArrayOf(3, 5)
    val rows = mutableListOf(mutableListOf("a"))
    val next: Kennel? get() = null

    fun doubler(): (Int) -> Int = { it * 2 }
}

fun <T> noted(value: T): T = value.also { print("<${if (it is Kennel) "kennel" else it}>") }

fun visit(kennel: Kennel?) {
    println(noted(kennel)?.ages[noted(1)])
    println(noted(kennel)?.rows[0][noted(0)])
    println(noted(kennel)?.doubler()(noted(4)))
    println(kennel?.next?.ages[noted(0)])
    noted(kennel)?.ages[noted(0)] = noted(7)
    noted(kennel)?.ages[noted(1)] += noted(2)
    noted(kennel)?.ages[0]++
    noted(kennel)?.rows[0] += noted("b")
    println()
    println(noted(kennel)?.count++)
    println(++noted(kennel)?.ages[noted(1)])
    println("${kennel?.count} ${kennel?.ages?.toList()} ${kennel?.rows}")
}

fun main() {
    visit(Kennel())
    visit(null)
}
