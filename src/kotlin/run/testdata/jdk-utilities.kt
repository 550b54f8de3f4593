import java.time.LocalDate
import java.time.Period
import java.time.temporal.ChronoUnit
import java.util.*
import java.util.concurrent.CopyOnWriteArrayList
import java.util.stream.Collectors

enum class Size { S, M, L }

fun dates() {
    val dates = listOf("2020-01-31", "2020-02-29", "2020-03-01", "2020-03-30", "2023-01-15").map(LocalDate::parse)
    for (from in dates) println(dates.map { Period.between(from, it) })
    for (unit in listOf(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS)) {
        println("$unit ${dates.map { unit.between(dates[3], it) }} ${dates[0].until(dates[4], unit)}")
    }
    println(dates.map { "${it.month.value} ${it.dayOfWeek.value} ${it.withDayOfMonth(2)}" })
}

fun collections() {
    val bits = BitSet()
    bits.set(2, 6)
    bits.clear(3)
    bits.flip(70)
    bits.set(4, false)
    println("$bits ${bits.cardinality()} ${bits.length()} ${bits.nextSetBit(6)} ${bits[99]} ${bits.isEmpty}")

    val listeners = CopyOnWriteArrayList(listOf(1, 2, 3))
    for (each in listeners) if (each == 2) listeners.remove(each) else listeners.add(each * 10)
    println("$listeners ${listeners.addIfAbsent(1)} ${listeners.removeIf { it > 20 }} ${listeners == listOf(1, 3, 10)}")
    println("${EnumSet.range(Size.M, Size.L)} ${Collections.disjoint(listeners, setOf(3))}")
}

fun streams() {
    val words = listOf("aa", "b", "ccc", "dd")
    println(words.stream().collect(Collectors.partitioningBy({ it.length > 1 }, Collectors.summingInt { it.length })))
    println(words.stream().collect(Collectors.averagingInt { it.length }))
    println(words.stream().dropWhile { it.length == 2 }.takeWhile { it != "dd" }.toList())
    println("${"a😀".chars().toArray().toList()} ${"a😀".codePoints().sum()}")
    Optional.empty<Int>().or { Optional.empty() }.ifPresentOrElse({ println(it) }, { println("none") })
}

fun main() {
    dates()
    collections()
    streams()
    val id = UUID.fromString("123E4567-e89b-12d3-a456-426614174000")
    println("$id ${id.hashCode()} ${UUID.randomUUID().toString().length}")
    println(Random(7).run { List(3) { "%.9f".format(nextGaussian()) } })
    println("one\ntwo".reader().readText())
}
