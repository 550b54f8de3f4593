import java.io.*
import java.text.NumberFormat
import java.util.Locale

fun main() {
    val text = StringWriter()
    PrintWriter(text).use {
        it.println("a")
        it.printf("%g %.3g %g", 1234.5678, 999.9, 0.00001)
    }
    println(text)
    println(String.format(Locale.GERMANY, "%,.2f %s", 1234.5, 1.5))
    println(NumberFormat.getInstance(Locale.ITALY).format(1234.5))

    val console = PrintWriter(System.out)
    console.println("held until the flush")
    println("direct")
    console.flush()
    PrintWriter(System.out, true).println("flushed by the line")
    System.out.bufferedWriter().apply { write("buffered\n") }.flush()
}
