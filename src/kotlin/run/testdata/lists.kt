data class Person(val name: String, val age: Int)

fun attempt(action: () -> Any?) = println(runCatching(action).getOrElse { it })

fun main() {
    val numbers = listOf(5, 3, 8, 1, 9, 2)
    println(numbers.filter { it > 2 }.map { it * it }.sorted().take(3))
    println("${numbers.sum()} ${numbers.average()} ${numbers.max()} ${numbers.reduce(Int::times)} ${numbers.fold("") { a, b -> a + b }}")
    println("${numbers.partition { it % 2 == 0 }} ${numbers.chunked(4)} ${numbers.windowed(2, 2)} ${numbers.zip("abc".toList())}")
    println("${numbers.reversed()} ${numbers.sortedDescending()} ${numbers.drop(4)} ${numbers.runningFold(0) { a, b -> a + b }}")
    println("${numbers.indexOf(8)} ${numbers.getOrNull(9)} ${numbers.firstOrNull { it > 99 }} ${numbers.withIndex().last()} ${numbers - 3 + 4}")
    println(numbers.joinToString(prefix = "<", postfix = ">", limit = 3) { "#$it" })
    val people = listOf(Person("Ann", 31), Person("Bob", 25), Person("Cy", 31))
    println(people.sortedWith(compareByDescending<Person> { it.age }.thenBy(Person::name)).map(Person::name))
    println("${people.groupBy({ it.age }, { it.name })} ${people.associateBy { it.name }.keys} ${people.maxByOrNull { it.age }}")
    println("${people.sumOf { it.age }} ${people.distinctBy { it.age }.size} ${people.flatMap { it.name.toList() }}")
    println(listOf(1, "a", null, 2.0).filterIsInstance<Number>() + listOfNotNull(null, 1) + emptyList<Int>())
    val list = mutableListOf(1, 2, 3)
    list += 4
    list.add(0, 9)
    list.remove(2)
    list.removeAt(1)
    list[0] *= 2
    list.addAll(listOf(7, 6))
    list.removeAll { it == 7 }
    list.sort()
    list.subList(0, 2).clear()
    println("$list ${list == listOf(6, 18)} ${list.hashCode()}")
    val iterator = list.listIterator()
    while (iterator.hasNext()) if (iterator.next() == 6) iterator.add(0) else iterator.set(-1)
    println(list)
    attempt { for (item in list) list.add(item) }
    attempt { numbers[6] }
    attempt { list[9] }
    attempt { listOf(1)[1] }
    attempt { emptyList<Int>().first() }
    attempt { (numbers as MutableList<Int>).add(1) }
    attempt { (buildList { add(1); add(2) } as MutableList<Int>).clear() }
    attempt { java.util.Collections.unmodifiableList(list).add(1) }
    val deque = ArrayDeque(listOf(1, 2))
    deque.addFirst(0)
    repeat(12) { deque.addLast(deque.removeFirst() + it) }
    println(deque)
    val queue = java.util.PriorityQueue<Int>(compareByDescending { it }).apply { addAll(numbers) }
    println("$queue ${queue.poll()} ${queue.peek()} $queue")
    val linked = java.util.LinkedList(numbers)
    val stack = java.util.Stack<String>().apply { push("a"); push("b") }
    println("${linked.poll()} ${linked.peekLast()} ${linked.first} $linked ${stack.pop()} $stack")
    val grid = Array(2) { row -> IntArray(3) { row * 3 + it } }
    grid[1][2] += 10
    println(grid.contentDeepToString() + grid[0].sum() + arrayOfNulls<String>(2).contentToString() + DoubleArray(1).toList())
    val words = arrayOf("b", "c", "a").also { it.sort() }
    println("${listOf(*words, "d")} ${words.copyOf(4).toList()} ${(words + "z").size} ${words.binarySearch("c")} ${words contentEquals words.clone()}")
    attempt { words[3] }
    println("${(1..10 step 3).toList()} ${(5 downTo 1).step(2)} ${'a'..'e'} ${(0..<0).isEmpty()} ${2.5 in 1.0..3.0} ${(1L..3L).sum()}")
    for (index in words.indices.reversed()) print(index)
    for (letter in 'c' downTo 'a') print(letter)
    for (n in Int.MAX_VALUE - 1..Int.MAX_VALUE) print(" $n")
    println()
    println(numbers.stream().filter { it > 2 }.map { "n$it" }.collect(java.util.stream.Collectors.joining("/")))
}
