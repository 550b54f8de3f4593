// Erasure
// An unchecked cast succeeds, and a later line crashes.

inline fun <reified T> List<*>.countOf(): Int = count { it is T }

fun main() {
    val mixed: List<Any> = listOf("one", 2)
    println("Strings: ${mixed.countOf<String>()} of ${mixed.size}")

    // Press Run: which line throws?
    val words = mixed as List<String>
    println(words[0].length)
    println(words[1].length)
}
