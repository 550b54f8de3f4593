import java.util.*
import java.util.stream.Collectors

fun platformTypes() {
    val strict: String = System.getProperty("user.name")
    val lenient: String? = System.getProperty("user.name")
    val kotlinList: List<Int> = Arrays.asList(1, 2)
    val mutable: MutableList<Int> = Arrays.asList(1, 2)
    val wrong: List<String> = Arrays.asList(1, 2) // error: INITIALIZER_TYPE_MISMATCH
}

fun properties(thread: Thread) {
    thread.name = thread.name + thread.isDaemon
    thread.id = 1 // error: VAL_REASSIGNMENT
    Math.max(a = 1, b = 2) // error: NAMED_ARGUMENTS_NOT_ALLOWED, NAMED_PARAMETER_NOT_FOUND, NONE_APPLICABLE, NO_VALUE_FOR_PARAMETER
}

fun functionalInterfaces(words: MutableList<String>) {
    Thread { println() }.start()
    val byLength = Comparator<String> { a, b -> a.length - b.length }
    Collections.sort(words) { a, b -> a.compareTo(b) }
    val lengths: List<Int> = words.stream().map { it.length }.collect(Collectors.toList())
    val grouped = HashMap<Int, MutableList<String>>()
    grouped.computeIfAbsent(1) { ArrayList() }.add("a")
    val forAnything: Comparator<Any> = byLength // error: INITIALIZER_TYPE_MISMATCH
}

fun nullableWhereTheArgumentIsExact(text: String?) {
    val expected: java.lang.ref.WeakReference<String> = java.lang.ref.WeakReference(text)
    val written = java.util.concurrent.atomic.AtomicReference<String>(null)
}

fun getterBehindProtectedField(calendar: java.util.Calendar): java.util.Date = calendar.time
