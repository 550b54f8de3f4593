import kotlin.reflect.KClass

class Timeout : Exception()

fun retryOn(type: KClass<in Throwable>) {
    println("Will retry on ${type.simpleName}")
}

fun main() {
    retryOn(Timeout::class)
}
