import java.time.*
import java.time.format.DateTimeFormatter
import java.time.temporal.ChronoUnit

fun pattern(text: String) = DateTimeFormatter.ofPattern(text)

fun main() {
    val start = LocalDateTime.of(2024, 1, 31, 22, 5, 7, 120_000_000)
    val leapDay = LocalDate.of(2024, Month.FEBRUARY, 29)
    println(listOf(start, start.plusMonths(1), start.minusHours(30), start.truncatedTo(ChronoUnit.HOURS)))
    println(listOf(leapDay.withYear(2023), leapDay.atTime(9, 0), leapDay + Period.of(1, 1, 1), leapDay.dayOfWeek + 4))
    println(listOf(LocalTime.of(23, 30).plusMinutes(45), LocalTime.parse("09:05"), LocalTime.NOON.minusSeconds(1)))
    println(listOf(start.hashCode(), start.compareTo(start.plusDays(5)), start.compareTo(start.plusMinutes(9))))
    println(listOf(Duration.between(start, start.plusMinutes(135)), Duration.ZERO, Duration.ofMillis(-60_500)))
    println(ChronoUnit.MONTHS.between(start, start.plusMonths(2).minusHours(1)))
    val launch = Instant.parse("2020-09-14T00:00:00Z")
    println(listOf(launch, launch.plusMillis(1500).toEpochMilli(), Duration.between(Instant.ofEpochSecond(-1), launch)))
    println(kotlin.time.Clock.System.now().epochSeconds >= 0)

    println(start.format(pattern("EEEE, MMMM d, yyyy 'at' h:mm a")))
    println(start.format(pattern("EEE dd MMM yy HH:mm:ss.SSS")))
    println(start.format(DateTimeFormatter.ISO_DATE_TIME))
    println(LocalDate.parse("31/04/2021", pattern("dd/MM/yyyy")))
    println(LocalDateTime.parse("2021-03-05 12:15 AM", pattern("yyyy-MM-dd hh:mm a")))

    for (text in listOf("2021/03/05", "2021-03-05x", "2021-13-05", "2023-02-29")) {
        println(runCatching { LocalDate.parse(text) })
    }
    println(runCatching { LocalDate.of(2021, 2, 30) })
    println(runCatching { leapDay.format(pattern("HH")) })
    println(runCatching { leapDay.plus(1, ChronoUnit.HOURS) })
}
