import java.math.BigDecimal
import java.math.BigInteger
import java.math.MathContext
import java.math.RoundingMode
import java.text.DecimalFormat
import java.text.NumberFormat
import java.util.Locale

fun main() {
    val integers = listOf(0, 1, 2, 3, 4, 15, 16, 43, 561, 1763, 7919, 3215031751).map { BigInteger("$it") }
    println(integers.map { it.sqrt() })
    println(integers.filter { it.isProbablePrime(20) })
    println(integers.flatMap { listOf(it.bitLength(), (-it).bitLength()) })
    println(integers.map { (-it).modPow(BigInteger("13"), BigInteger("497")) })

    val decimals = listOf("0", "1", "-2", "0.25", "19.99", "999.96", "1000", "1.000000001", "3E+5").map(::BigDecimal)
    for (context in listOf(MathContext(4), MathContext(2, RoundingMode.UP), MathContext.DECIMAL32)) {
        println(context)
        println(decimals.map { it.round(context) })
        println(decimals.map { it.multiply(it, context) })
        for (divisor in listOf("3", "-0.8", "100")) println(decimals.map { it.divide(BigDecimal(divisor), context) })
    }
    println(decimals.map { "${it.movePointLeft(2)} ${it.movePointRight(3)} ${it.precision()}" })

    val formats = listOf(
        NumberFormat.getInstance(Locale.US),
        NumberFormat.getIntegerInstance(Locale.US),
        NumberFormat.getPercentInstance(Locale.US),
        NumberFormat.getCurrencyInstance(Locale.US),
        DecimalFormat("0.0 %"),
    )
    for (format in formats) println(listOf(0.256, -1234.5, 12, BigDecimal("0.125")).map(format::format))
}
