import java.lang.reflect.ParameterizedType
import java.text.DecimalFormat
import java.time.LocalDate
import java.util.Optional
import java.util.Scanner
import java.util.StringTokenizer
import java.util.concurrent.atomic.AtomicInteger
import kotlin.time.Duration.Companion.seconds

abstract class Token<T> {
    val type = (javaClass.genericSuperclass as ParameterizedType).actualTypeArguments[0]
}

inline fun <reified T> token() = object : Token<T>() {}

interface Source<out T : Number>
class Ints : Source<Int>
class Plain<T> : Token<T>()

fun main() {
    println(listOf(token<String>(), token<Map<Int, List<Any>>>(), token<MutableList<in Long>>(), Plain<Int>()).map { it.type })
    println(object : Token<List<String>>() {}.type.typeName + Ints::class.java.genericInterfaces.toList())
    println("${Source::class.typeParameters} ${Source::class.typeParameters[0].upperBounds} ${Ints::class.supertypes}")
    for (pattern in listOf("#,###.##", "0.00", "#.#", "$#,##0.00", "000", ".##", "#")) {
        println(listOf(1234567.895, 0.5, -0.125, 0, 2.675f, 12L).joinToString(" ") { DecimalFormat(pattern).format(it) })
    }
    val day = LocalDate.of(2020, 1, 31)
    println("${day.plusMonths(1)} ${day.minusDays(31)} ${day.dayOfWeek} ${day.month} ${day in LocalDate.parse("2019-05-05")..day}")
    val scanner = Scanner("12 2.5 word\nrest of it")
    println("${scanner.nextInt()} ${scanner.nextDouble()} ${scanner.hasNextInt()} ${scanner.next()} ${scanner.nextLine()}|${scanner.nextLine()}")
    println("${runCatching { Scanner(System.`in`).nextInt() }} ${readlnOrNull()} ${StringTokenizer("a,b", ",").nextToken()}")
    println("é".toByteArray(Charsets.ISO_8859_1).toList() + String(byteArrayOf(104, -23), Charsets.US_ASCII).length)
    println("${Optional.of(1).map { it + 1 }} ${AtomicInteger(1).apply { incrementAndGet() }} ${90.seconds * 1.5}")
    println(listOf("bb", "a", "ab").sortedWith(Comparator.comparing(String::length).reversed().thenComparing(naturalOrder())))
    val small: Int? = 100
    val large: Int? = 1000
    val sameBox = large
    val otherSmall: Int? = 100
    val otherLarge: Int? = 1000
    val copied = String(charArrayOf('a'))
    println("${small === otherSmall} ${large === otherLarge} ${large === sameBox} ${"a" === "a"} ${copied === "a"}")
    println(uintArrayOf(1u, 4_000_000_000u).sum())
}
