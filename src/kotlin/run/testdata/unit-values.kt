import java.util.Objects
import java.util.Optional

class Holder {
    lateinit var value: Any
}

// Unit is a value like any other, and never stands for null.
fun main() {
    val map = hashMapOf("a" to Unit)
    println(map.putIfAbsent("a", Unit))
    println(map.getOrDefault("a", Unit))
    println(map.computeIfAbsent("a") { println("computed again") })
    val optional = Optional.of<Any>(Unit)
    println("${optional.get()} ${optional.orElse(1)} ${optional.orElseGet { 2 }}")
    println(listOf(Unit).stream().findFirst())
    println(Objects.requireNonNull(Unit))
    println(Objects.requireNonNullElse<Any>(Unit, 1))
    println(Holder().apply { value = Unit }.value)
    println(ThreadLocal<Any>().apply { set(Unit) }.get())
}
