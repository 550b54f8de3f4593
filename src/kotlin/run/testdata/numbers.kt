import kotlin.math.*

fun main() {
    println(Int.MAX_VALUE + 1)
    println(Long.MIN_VALUE - 1)
    println(123456789 * 987654321)
    println(123456789L * 987654321 * 1000)
    println("${7 / 2} ${-7 / 2} ${-7 % 3} ${(-7).mod(3)} ${(-7).floorDiv(2)} ${Int.MIN_VALUE / -1} ${-2147483648}")
    println("${1 shl 33} ${-16 shr 2} ${-16 ushr 28} ${-1L ushr 1} ${5.inv()} ${6 and 3} ${6 or 3} ${6 xor 3}")
    println(listOf(1.0, 0.1 + 0.2, 1e7, 1e-4, 123456.789e3, 100.0 / 3, -0.0, 1.0 / 0, 0.0 / 0, Double.MIN_VALUE))
    println(listOf(1f, 0.1f + 0.2f, 1e10f, 1f / 3, 16777217.toFloat(), Float.MAX_VALUE, Float.MIN_VALUE, 0.1f.toDouble()))
    println("${3.99.toInt()} ${(-3.99).toInt()} ${1e20.toInt()} ${1e20.toLong()} ${Double.NaN.toInt()} ${300.toByte()}")
    println("${(1L shl 40).toInt()} ${70000.toShort()} ${65.toChar()} ${'a' + 2} ${'z' - 'a'} ${'c' - 1} ${'7'.digitToInt()}")
    val sum: Long = 1 + 2
    val small: Byte = -128
    val longs = listOf<Long>(-1, 2 * 3)
    println("$sum $small ${small - 1} ${longs[0] is Long} ${longs.sum()}")
    var wraps: Byte = 127
    wraps++
    var letter = 'y'
    letter++
    println("$wraps $letter ${1 + 2L} ${1 + 2.5} ${1L + 2.5f} ${5 % 2.5} ${1 < 1.5} ${2L > 1}")
    val nan: Any = Double.NaN
    println("${Double.NaN == Double.NaN} ${nan == nan} ${0.0 == -0.0} ${0.0.equals(-0.0)} ${0.0.compareTo(-0.0)}")
    println(listOf<Any>(1, 1L, 1.0, 1f, '1', "1", true, -1L, 2.5).map { it.hashCode() })
    println(listOf<Any>(1, 1L, 1.0, 1.toShort()).distinct().size)
    println("${2.5.roundToInt()} ${(-2.5).roundToLong()} ${round(2.5)} ${ceil(-0.5)} ${floor(2.7)} ${abs(-3)} ${abs(Int.MIN_VALUE)}")
    println("${2.0.pow(10)} ${10.0.pow(-5)} ${sqrt(2.0)} ${hypot(3.0, 4.0)} $PI ${max(1, 2)} ${min(1.5, 2.0)} ${(-4).sign} ${log2(8.0)}")
    println(listOf(2.5.pow(2.5), 5.0.pow(1.0 / 3), 1.0125.pow(20), 27.0.pow(1.0 / 3), (-2.0).pow(3), 3.0.pow(40), 9.0.pow(0.5), 0.5.pow(-3)))
    println("${255.toString(16)} ${(-5).toString(2)} ${Integer.toBinaryString(-5)} ${"ff".toInt(16)} ${12.countOneBits()}")
    println("${"12".toLong()} ${"1e3".toDouble()} ${"x".toIntOrNull()} ${"2.5x".toDoubleOrNull()} ${"TRUE".toBoolean()}")
    println("${15.coerceIn(1, 10)} ${0.5.coerceAtLeast(1.0)} ${maxOf(1, 5, 3)} ${minOf("b", "a")} ${Int.SIZE_BITS}")
    println("${3u + 4u} ${0u - 1u} ${UInt.MAX_VALUE.toLong()} ${200.toUByte()} ${(-1L).toULong()} ${7u / 2u} ${1u < 2u}")
    val numbers: List<Number> = listOf(1, 2.5, 3L)
    println(numbers.sumOf { it.toDouble() })
    for (text in listOf("", "12a", "99999999999")) println(runCatching { text.toInt() }.exceptionOrNull())
    val zero = numbers.size - 3
    println(runCatching { 1 / zero }.exceptionOrNull())
    println(runCatching { 1L % zero }.exceptionOrNull())
    println((1..25).fold(1.toBigInteger()) { product, n -> product * n.toBigInteger() })
    println("0.1".toBigDecimal() + "0.20".toBigDecimal())
    println(java.math.BigDecimal("10").divide(java.math.BigDecimal(3), 4, java.math.RoundingMode.HALF_UP))
    println(List(4) { kotlin.random.Random(42 + it).nextInt(100) })
    println(java.util.Random(7).run { listOf(nextInt(10), nextInt(16), nextDouble(), nextLong()) })
}
