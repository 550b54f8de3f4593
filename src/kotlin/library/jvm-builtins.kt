// What kotlinc adds to Kotlin's built-in types on the JVM. The supertypes and members of a class here are added to the
// standard library's class of the same name. A class that the library lacks is added whole.
package kotlin

interface Cloneable {
    protected open fun clone(): Any
}

class Boolean : java.io.Serializable
class Char : java.io.Serializable
class Number : java.io.Serializable
class String : java.io.Serializable
class Enum : java.io.Serializable

class Array : Cloneable, java.io.Serializable { public override fun clone(): Array<T> }
class BooleanArray : Cloneable, java.io.Serializable { public override fun clone(): BooleanArray }
class ByteArray : Cloneable, java.io.Serializable { public override fun clone(): ByteArray }
class CharArray : Cloneable, java.io.Serializable { public override fun clone(): CharArray }
class DoubleArray : Cloneable, java.io.Serializable { public override fun clone(): DoubleArray }
class FloatArray : Cloneable, java.io.Serializable { public override fun clone(): FloatArray }
class IntArray : Cloneable, java.io.Serializable { public override fun clone(): IntArray }
class LongArray : Cloneable, java.io.Serializable { public override fun clone(): LongArray }
class ShortArray : Cloneable, java.io.Serializable { public override fun clone(): ShortArray }

interface CharSequence {
    open fun chars(): java.util.stream.IntStream!
    open fun codePoints(): java.util.stream.IntStream!
}

class Throwable : java.io.Serializable {
    protected constructor(message: String!, cause: Throwable!, enableSuppression: Boolean, writableStackTrace: Boolean)
    val localizedMessage: String!
    var stackTrace: Array<StackTraceElement!>!
    val suppressed: Array<Throwable!>!
    fun addSuppressed(exception: Throwable!)
    open fun fillInStackTrace(): Throwable!
    open fun getLocalizedMessage(): String!
    open fun getStackTrace(): Array<StackTraceElement!>!
    fun getSuppressed(): Array<Throwable!>!
    open fun initCause(cause: Throwable!): Throwable!
    open fun printStackTrace()
    open fun printStackTrace(stream: java.io.PrintStream!)
    open fun printStackTrace(writer: java.io.PrintWriter!)
    open fun setStackTrace(stackTrace: Array<StackTraceElement!>!)
}

interface Iterator {
    open fun forEachRemaining(action: java.util.function.Consumer<in T>)
}

interface Iterable {
    open fun forEach(action: java.util.function.Consumer<in T!>!)
    open fun spliterator(): java.util.Spliterator<@UnsafeVariance T>
}

interface Collection {
    open fun stream(): java.util.stream.Stream<@UnsafeVariance E>
    open fun parallelStream(): java.util.stream.Stream<@UnsafeVariance E>
}

interface MutableCollection {
    open fun removeIf(filter: java.util.function.Predicate<in E>): Boolean
}

interface MutableList {
    open fun replaceAll(transform: java.util.function.UnaryOperator<E>)
}

interface Map {
    open fun forEach(action: java.util.function.BiConsumer<in K, in V>)
}

interface MutableMap {
    open fun compute(key: K, remapping: java.util.function.BiFunction<in K, in V?, out V?>): V?
    open fun computeIfAbsent(key: K, mapping: java.util.function.Function<in K, out V>): V
    open fun computeIfPresent(key: K, remapping: java.util.function.BiFunction<in K, in V & Any, out V?>): V?
    open fun merge(key: K, value: V & Any, remapping: java.util.function.BiFunction<in V & Any, in V & Any, out V?>): V?
    open fun putIfAbsent(key: K, value: V): V?
    open fun replace(key: K, value: V): V?
    open fun replace(key: K, oldValue: V, newValue: V): Boolean
    open fun replaceAll(transform: java.util.function.BiFunction<in K, in V, out V>)
}
