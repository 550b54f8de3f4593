import kotlin.reflect.KClass

class Timeout : Exception()

fun <T : Throwable> retryOn(type: KClass<T>) {
    println("Will retry on ${type.simpleName}")
}

fun main() {
    retryOn(Timeout::class)
}
