fun main() {
    val line = "  Hello, Kotlin World!  "
    println(line.trim().uppercase() + line.trimStart().length + line.lowercase().indexOf("kotlin"))
    println(line.trim().split(", ", " ").map { it.reversed().replaceFirstChar(Char::titlecase) })
    println("a,b,,c".split(",") + "abc".split("") + "one two".substringAfter(' ') + "x.kt".removeSuffix(".kt"))
    println("abc".padStart(5, '*') + "abc".padEnd(5) + "ab".repeat(2) + "hello".take(2) + "hello".drop(3) + "hello".slice(1..2))
    println("${"a" < "b"} ${"apple".compareTo("apricot")} ${"Hi".equals("hI", ignoreCase = true)} ${"Hi".hashCode()} ${"ell" in "hello"}")
    println("banana".groupingBy { it }.eachCount().toString() + "banana".toSet() + "banana".count { it == 'a' } + "banana".chunked(4))
    println("banana".replace("an", "AN") + "banana".replace('a', 'o') + "banana".lastIndexOf('n') + "banana".zipWithNext().size)
    println(String(charArrayOf('o', 'k')) + "cab".toCharArray().sorted().joinToString("") + "é".toByteArray().toList())
    println("${'a'.isLetter()} ${'1'.isDigit()} ${' '.isWhitespace()} ${'ß'.uppercase()} ${'q'.uppercaseChar()} ${'A'.code}")
    println(
        """
        |first
        |  second ${'$'}5
        """.trimMargin() + """
            a
              b
        """.trimIndent().lines(),
    )
    val builder = StringBuilder("abc").append(1).append(2.5).append('x').append(null as String?).insert(0, "[")
    builder.setCharAt(1, 'A')
    builder.deleteCharAt(2).reverse().setLength(6)
    println("$builder ${builder.length} ${builder[0]} ${builder.isNotEmpty()}")
    println(buildString { repeat(3) { append(it).append(';') }; appendLine("end") })
    println("%d|%5d|%-5d|%05d|%,d|%+d|%x|%X|%o".format(1, 2, 3, -4, 1234567, 5, -1, 255, 8))
    println("%.2f|%8.3f|%-8.1f|%.0f|%,.2f|%e|%f|%.1f".format(1.005, 3.14159, 2.0, 2.5, 1234567.891, 12345.678, 1.5f, 0.05))
    println(String.format("%s|%10s|%-4s|%S|%c|%b|%%|%2\$s|%.2s%n", null, "a", 'b', "up", 'c', true, "xyz"))
    println(runCatching { "%d".format(1.0) }.exceptionOrNull())
    val date = Regex("""(\d{4})-(\d\d)-(?<day>\d\d)""")
    val (year, month) = date.find("on 2024-03-15.")!!.destructured
    println("$year $month ${date.find("1999-12-31")!!.groups["day"]?.value} ${date.matches("2024-03-15x")} ${date.find("x")}")
    println(date.replace("2024-03-15", "\${day}/$2/$1") + Regex("[a-z]+").findAll("ab 12 cd").map { it.value + it.range }.toList())
    println("a1b22c".split(Regex("\\d+")) + "a  b".replace("\\s+".toRegex(), "_") + "hi yo".replace(Regex("\\b\\w")) { it.value.uppercase() })
    println("${Regex("(?i)HELLO").containsMatchIn("hello")} ${Regex("[\\w-.]+@x\\.org$").matches("a-b.c@x.org")} ${Regex.escape("a.b")}")
    println(Regex("^b", setOf(RegexOption.MULTILINE, RegexOption.IGNORE_CASE)).findAll("a\nB").count())
    println(runCatching { "abc"[5] }.exceptionOrNull())
    println(runCatching { "abc".substring(2, 1) }.exceptionOrNull())
    val missing: String? = null
    println(missing + 1 + missing.toString() + missing.orEmpty() + missing.isNullOrBlank() + Unit)
    val changing = mutableListOf(1, 2)
    println("$changing ${changing.removeAt(0)} $changing")
}
