import java.util.*
import java.util.concurrent.ConcurrentHashMap

val words = "the quick brown fox jumps over a lazy dog and runs far away with its many small cubs".split(" ")

class Zeroes : HashMap<String, Int>() {
    override fun get(key: String) = super.get(key) ?: 0
}

fun main() {
    val table = Hashtable<String, Int>()
    for (word in words) table[word] = word.length
    println(table)
    println(table.keys().toList() == table.keys.toList())

    for (count in 11..12) {
        val concurrent = ConcurrentHashMap<String, Int>()
        for (word in words.take(count)) concurrent[word] = 1
        println(concurrent.keys)
    }
    val shrinking = ConcurrentHashMap(mapOf(1 to 1, 2 to 2, 3 to 3))
    for (key in shrinking.keys) if (key == 1) shrinking.remove(key)
    println(shrinking)

    val settings = Properties()
    settings.setProperty("port", "80")
    settings["retries"] = 3
    println("$settings ${settings.getProperty("retries", "none")} ${settings.stringPropertyNames()}")

    println(Zeroes().getOrDefault("a", 5))
    println(runCatching { PriorityQueue<Any>().add(Any()) }.exceptionOrNull()?.javaClass)
    println(mapOf(1 to 5, 2 to 3).entries.sortedWith(java.util.Map.Entry.comparingByValue()))
    println(Random(7).run { listOf(nextInt(-3, 13), nextInt(1, 7), nextInt(-2_000_000_000, 2_000_000_000)) })
}
