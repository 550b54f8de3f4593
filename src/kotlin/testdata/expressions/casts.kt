open class Animal
class Dog : Animal()
interface Source<out T>
class Well<T> : Source<T>
class Tagged<T, Tag : Animal> : Source<T>
class Nested<T> : Source<List<T>>
class Outer<T> { inner class Inner }

fun erased(any: Any, dogs: Collection<Dog>, source: Source<Dog>, lists: Source<List<Dog>>, unknown: Source<*>) {
    any is List<*>
    any is List<Any?>
    any is List<Dog> // error: CANNOT_CHECK_FOR_ERASED
    any is MutableList<out Any?>
    any is MutableList<in Nothing>
    any is Array<*>
    any is Array<Dog> // error: CANNOT_CHECK_FOR_ERASED
    any is () -> Unit // error: CANNOT_CHECK_FOR_ERASED
    any is Outer<*>.Inner
    any is Outer<Dog>.Inner // error: CANNOT_CHECK_FOR_ERASED
    any is Tagged<*, out Animal>
    dogs is List<Dog>
    dogs is List<Animal>
    dogs is MutableList<Dog>
    dogs is MutableList<Animal> // error: CANNOT_CHECK_FOR_ERASED
    source is Well
    source is Tagged<Dog, *>
    source is Tagged<Dog, Dog> // error: CANNOT_CHECK_FOR_ERASED
    lists is Nested<Dog>
    unknown is Well<*>
    unknown is Well<Any?> // error: CANNOT_CHECK_FOR_ERASED
    when (any) {
        is Set<Dog> -> {} // error: CANNOT_CHECK_FOR_ERASED
        !is Set<*> -> {}
    }
}

fun unchecked(any: Any?) = any as List<Dog> // warning: UNCHECKED_CAST
fun safeButUnchecked(any: Any?) = any as? List<Dog> // warning: UNCHECKED_CAST
fun checked(any: Any?) = any as List<*>
fun widened(dogs: MutableList<Dog>) = dogs as MutableList<Animal> // warning: UNCHECKED_CAST
fun upcast(dogs: MutableList<Dog>) = dogs as List<Animal>
fun projected(dogs: MutableList<out Dog>) = dogs as MutableList<Dog> // warning: UNCHECKED_CAST
fun impossible(text: String) = text as Well<Dog>
fun arrays(any: Any) = any as Array<Dog> // warning: UNCHECKED_CAST
fun functions(any: Any) = any as (Int) -> Int // warning: UNCHECKED_CAST
fun nothing() = null as List<Dog>?
fun afterSmartCast(any: Any) = if (any is Well<*>) any as Source<Dog> else null // warning: UNCHECKED_CAST

@Suppress("UNCHECKED_CAST")
fun suppressed(any: Any) = any as List<Dog>

fun suppressedLocally(any: Any): List<Dog> {
    @Suppress("unchecked_cast")
    val first = any as? List<Dog>
    @Suppress("UNCHECKED_CAST")
    return first ?: any as List<Dog>
}

fun <T> parameter(any: Any?) = any as T // warning: UNCHECKED_CAST
fun <T> parameterCheck(any: Any?) = any is T // error: CANNOT_CHECK_FOR_ERASED
fun <T> maybeNull(value: T?) = value as T // warning: UNCHECKED_CAST
fun <T> maybeNullSafely(value: T?) = value as? T
fun <T : Any> notNull(value: T?) = value as T
fun <T> definitely(value: T) = value as (T & Any) // warning: UNCHECKED_CAST
fun <T> definitelyFromAny(value: Any?) = value as (T & Any) // warning: UNCHECKED_CAST
fun <T : List<Dog>> throughBound(value: T) = value as MutableList<Dog> // warning: UNCHECKED_CAST
inline fun <reified T> reified(any: Any?) = any is T
inline fun <reified T> reifiedArgument(any: Any?) = any is List<T> // error: CANNOT_CHECK_FOR_ERASED

fun <T> local(any: Any) {
    class Local
    any is Local // error: CANNOT_CHECK_FOR_ERASED
}
