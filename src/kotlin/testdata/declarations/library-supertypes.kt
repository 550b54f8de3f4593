class T2 : Exception() { override val message = ""; override fun getLocalizedMessage() = ""; override fun fillInStackTrace() = this }
class T3 : java.util.AbstractList<String>() { override val size = 1; override fun get(index: Int) = "" }
class T4 : Iterator<Int> { override fun hasNext() = true; override fun next() = 1; fun remove() {} }
class T5 : CharSequence { override val length = 1; override fun get(index: Int) = 'a'; override fun subSequence(startIndex: Int, endIndex: Int) = this }
class T6 : LinkedHashMap<String, Int>() { override fun removeEldestEntry(eldest: MutableMap.MutableEntry<String, Int>?) = true }
class T7 : ThreadLocal<Int>() { override fun initialValue() = 1 }
class T8<T> : java.util.function.Function<T, T> { override fun apply(t: T) = t }
class T9<T> : Comparator<T> { override fun compare(a: T, b: T) = 1 }
class T10<T> : Comparator<T> { override fun compare(a: T?, b: T?) = 1 }
class T11 : java.io.Closeable, AutoCloseable { override fun close() {} }
class T12 : HashMap<String, Int>() { override fun put(key: String, value: Int): Int? = null; override fun getOrDefault(key: String, defaultValue: Int) = 1 }
class T13 : java.io.OutputStream() { override fun write(b: Int) {}; override fun write(b: ByteArray) {} }
class T14 : Iterable<Int> { override fun iterator() = listOf(1).iterator(); fun forEach(action: (Int) -> Unit) {} }
class T15<E>(val l: MutableList<E>) : AbstractMutableList<E>() { override val size get() = 1; override fun get(index: Int) = l[0]; override fun add(index: Int, element: E) {}; override fun removeAt(index: Int) = l[0]; override fun set(index: Int, element: E) = element }
class T16<K, V> : AbstractMap<K, V>() { override val entries: Set<Map.Entry<K, V>> = setOf() }
class T17<K, V> : AbstractMutableMap<K, V>() { override val entries: MutableSet<MutableMap.MutableEntry<K, V>> = mutableSetOf(); override fun put(key: K, value: V): V? = null }
class T18<E> : AbstractMutableSet<E>() { override val size = 0; override fun add(element: E) = true; override fun iterator(): MutableIterator<E> = TODO() }
class T19(q: java.util.Deque<Int>) : java.util.Deque<Int> by q
class T20 : java.util.Stack<Int>(), Comparable<T20> { override fun compareTo(other: T20) = 1 }
class T21 : java.util.TimerTask() { override fun run() {} }
class T22 : java.util.concurrent.Callable<String> { override fun call(): String? = null }
class T23 : kotlin.properties.ReadWriteProperty<Any?, Int> { override fun getValue(thisRef: Any?, property: kotlin.reflect.KProperty<*>) = 1; override fun setValue(thisRef: Any?, property: kotlin.reflect.KProperty<*>, value: Int) {} }
class T24 : ClosedRange<Int> { override val start = 1; override val endInclusive = 2 }
class T25 : (Int) -> Int { override fun invoke(p1: Int) = 1 }
class T26 : IntIterator() { override fun hasNext() = true; override fun nextInt() = 1 }
class T27 : kotlin.random.Random() { override fun nextBits(bitCount: Int) = 1 }
class T28 : Number() { override fun toByte(): Byte = 1; override fun toDouble() = 1.0; override fun toFloat() = 1f; override fun toInt() = 1; override fun toLong() = 1L; override fun toShort(): Short = 1 }
class T29 : kotlin.coroutines.AbstractCoroutineContextElement(T29) { companion object : kotlin.coroutines.CoroutineContext.Key<T29> }
class T30(m: MutableMap<String, Int>) : MutableMap<String, Int> by m, java.io.Serializable
enum class T31 : java.util.function.IntBinaryOperator, java.util.function.BinaryOperator<Int> { A { override fun apply(t: Int, u: Int) = 1 }; override fun applyAsInt(t: Int, u: Int) = 1 }
data class T32(override val message: String, override val cause: Throwable?) : RuntimeException(message)
class T33 : Appendable { override fun append(c: Char) = this; override fun append(csq: CharSequence?) = this; override fun append(csq: CharSequence?, start: Int, end: Int) = this }
class T35 { protected fun finalize() {}; fun clone() = this }
class T36<E> : ArrayList<E>() { override fun add(element: E) = true; override fun toString() = ""; fun first() = 1; override fun removeIf(filter: java.util.function.Predicate<in E>) = true }
class T37 : Map.Entry<Int, Int> { override val key = 1; override val value = 2 }
class T39 : Cloneable, Comparable<T39> { override fun compareTo(other: T39) = 0 }
class T40 : java.util.Date(), Cloneable
class T41 : java.util.TreeMap<Int, Int>(), Map<Int, Int>
class T42 : Collection<Int> { override val size = 1; override fun isEmpty() = true; override fun contains(element: Int) = true; override fun containsAll(elements: Collection<Int>) = true; override fun iterator() = listOf(1).iterator(); fun stream() = 1 }
