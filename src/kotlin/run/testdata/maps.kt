import java.util.TreeMap

data class Point(val x: Int, val y: Int)

class Recent<K, V>(private val limit: Int) : LinkedHashMap<K, V>(16, 0.75f, true) {
    override fun removeEldestEntry(eldest: MutableMap.MutableEntry<K, V>) = size > limit
}

fun main() {
    val fruit = "pear apple fig banana cherry kiwi lemon mango melon peach plum grape lime date".split(" ")
    println(fruit.toHashSet())
    println(HashMap<String, Int>().apply { fruit.forEach { put(it, it.length) } })
    println(hashMapOf(100 to 'a', 17 to 'b', -3 to 'c', 33 to 'd', 1 to 'e'))
    println(hashSetOf(Point(1, 2), Point(3, 1), Point(0, 7), Point(1, 2)))
    println(HashMap(fruit.take(5).associateWith { 0.5 }).keys)
    println(HashMap<Int, Int>().apply { for (key in listOf(1, 17, 33, 17)) merge(key, 1, Int::plus) })
    println(hashSetOf(2.5, 1.0, -7.25) + hashSetOf(10L, 1L shl 40, 3L))
    val ages = mutableMapOf("Zoe" to 3, "Al" to 9)
    ages["Bo"] = 5
    ages["Zoe"] = ages.getValue("Zoe") + 1
    ages.getOrPut("Cy") { 1 }
    ages -= "Al"
    ages.putIfAbsent("Bo", 0)
    ages.compute("Bo") { _, age -> age!! * 2 }
    for ((name, age) in ages) print("$name=$age ")
    ages.forEach { name, age -> print("$age$name ") }
    println("${ages.getOrDefault("?", -1)} ${ages["?"]} ${"Bo" in ages} ${ages.entries.first()} ${ages.values.sum()}")
    println("${ages.filterValues { it > 1 }} ${ages.mapValues { it.value * 2 }} ${ages.toList().sortedBy { it.second }.toMap()}")
    println("${ages == mapOf("Cy" to 1, "Bo" to 10, "Zoe" to 4)} ${ages.hashCode()} ${setOf(1, 2) == setOf(2, 1)} ${mapOf(1 to 2)}")
    ages.keys.remove("Cy")
    ages.entries.removeIf { it.value == 4 }
    println(ages)
    println(runCatching { ages.getValue("?") }.exceptionOrNull())
    println(runCatching { for (key in hashSetOf(1, 2).also { set -> set.forEach { set.add(it + 5) } }) print(key) }.exceptionOrNull())
    println("${setOf(1, 2) union setOf(3)} ${setOf(1, 2) intersect setOf(2)} ${buildMap { put(1, 2) }} ${buildSet { add(1); add(1) }}")
    val tree = TreeMap(fruit.associateWith { it.length })
    println("${tree.firstKey()} ${tree.floorKey("c")} ${tree.higherEntry("plum")} ${tree.headMap("cherry")} ${tree.descendingMap().keys.take(2)}")
    println(sortedSetOf(compareBy { -it }, 1, 3, 2).toString() + fruit.toSortedSet().subSet("k", "m"))
    val recent = Recent<String, Int>(2)
    recent["a"] = 1
    recent["b"] = 2
    recent["a"]
    recent["c"] = 3
    println(recent)
    println(mutableMapOf("a" to 1).withDefault { it.length }.getValue("four"))
}
