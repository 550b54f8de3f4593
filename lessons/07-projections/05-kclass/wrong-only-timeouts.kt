import kotlin.reflect.KClass

class Timeout : Exception()

fun retryOn(type: KClass<Timeout>) {
    println("Will retry on ${type.simpleName}")
}

fun main() {
    retryOn(Timeout::class)
}
