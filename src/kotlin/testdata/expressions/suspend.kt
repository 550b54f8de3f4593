import kotlin.coroutines.*

suspend fun fetch(): Int = 1
fun later(block: () -> Unit) {}
fun launch(block: suspend () -> Unit) {}
inline fun crossing(crossinline block: () -> Unit) {}
fun interface Task { suspend fun run() }
class Pages { suspend operator fun plus(other: Int) = this; suspend operator fun iterator() = listOf(1).iterator() }

fun plain(block: suspend () -> Unit, pages: Pages) {
    fetch() // error: ILLEGAL_SUSPEND_FUNCTION_CALL
    block() // error: ILLEGAL_SUSPEND_FUNCTION_CALL
    run { fetch() } // error: ILLEGAL_SUSPEND_FUNCTION_CALL
    launch { fetch(); run { fetch() } }
    launch { later { fetch() } } // error: NON_LOCAL_SUSPENSION_POINT
    val stored = suspend { fetch() }
    val typed: suspend () -> Int = { fetch() }
    val reference = ::fetch
    Task { fetch() }
    coroutineContext // error: ILLEGAL_SUSPEND_PROPERTY_ACCESS
    pages + 1 // error: ILLEGAL_SUSPEND_FUNCTION_CALL
    for (page in pages) {} // error: ILLEGAL_SUSPEND_FUNCTION_CALL
}

suspend fun suspending(first: Int = fetch()) { // error: UNSUPPORTED
    fetch()
    listOf(1).map { fetch() }
    later { fetch() } // error: NON_LOCAL_SUSPENSION_POINT
    crossing { fetch() } // error: NON_LOCAL_SUSPENSION_POINT
    fun local() = fetch() // error: NON_LOCAL_SUSPENSION_POINT
    suspend fun localSuspending() = fetch()
    object { val value = fetch() } // error: NON_LOCAL_SUSPENSION_POINT
    class Local { val value = fetch() } // error: NON_LOCAL_SUSPENSION_POINT
    val stored = { fetch() } // error: NON_LOCAL_SUSPENSION_POINT
    coroutineContext
}

val top = fetch() // error: ILLEGAL_SUSPEND_FUNCTION_CALL

suspend fun SequenceScope<Int>.twice(value: Int) { yield(value); yield(value); fetch() } // error: ILLEGAL_RESTRICTED_SUSPENDING_FUNCTION_CALL

fun numbers() = sequence {
    yield(1)
    twice(2)
    listOf(1).forEach { yield(it) }
    later { yield(3) } // error: NON_LOCAL_SUSPENSION_POINT
    fetch() // error: ILLEGAL_RESTRICTED_SUSPENDING_FUNCTION_CALL
}
