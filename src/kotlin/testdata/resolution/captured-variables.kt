fun later(action: () -> Any?) {}
fun read(): String? = null

fun writtenInTheSameLambda() {
    var text = read()
    later {
        text = read()
        if (text != null) text.length // error: SMARTCAST_IMPOSSIBLE
    }
}

fun writtenInTheSameObject() {
    var text = read()
    text!!
    object {
        init {
            text.length // error: SMARTCAST_IMPOSSIBLE
            text = null
        }
    }
}

fun writtenInAnotherBranch() {
    var text = read()
    if (text != null) later { text.length } else text = ""
}

fun copyThatMayChange(original: String?) {
    var copy = original
    later { copy = null }
    copy!!
    original.length // error: UNSAFE_CALL
}

fun destructured() {
    var (first, second) = read() to read()
    later { first = null }
    if (first != null) first.length // error: SMARTCAST_IMPOSSIBLE
}

fun operatorsKeepTheType(times: Int) {
    var count: Int?
    count = 0
    while (count < times) count += 1
    later { count++ }
    count.inc()
}
