import kotlin.reflect.KClass

interface Named
interface Pet
open class Animal
class Dog : Animal(), Named, Pet
class Cat : Animal(), Named, Pet
class Box<T>(var value: T)

fun <T> either(vararg options: T): T = options[0]
fun <T> make(): T = TODO()
fun <T : Number> numeric(value: T) = value
fun <T : Comparable<T>> larger(a: T, b: T) = if (a > b) a else b
fun <T> boxIfAny(value: T?): Box<T> = Box(value!!)
fun <T, R : T> widen(value: R): T = value
fun <T : Enum<T>> constants(type: KClass<T>) = type

fun anyPet() = either(Dog(), Cat())

fun commonSupertypes(condition: Boolean) {
    val local = either(Dog(), Cat())
    val named: Named = local
    val pet: Pet = local
    val fromSignature: Pet = anyPet() // error: INITIALIZER_TYPE_MISMATCH
    val lists = if (condition) mutableListOf(1) else emptyList()
    val numbers: List<Int> = lists
}

fun expectedTypes(condition: Boolean) {
    val animals: Box<Animal> = Box(Dog())
    val dogs: Box<Dog> = Box(Cat()) // error: INITIALIZER_TYPE_MISMATCH
    val text: String = make()
    val cast = make() as String
    val unknown = make() // error: CANNOT_INFER_PARAMETER_TYPE
    val empty = emptyList() // error: CANNOT_INFER_PARAMETER_TYPE
    val starred: List<*> = if (condition) listOf(1) else emptyList() // error: CANNOT_INFER_PARAMETER_TYPE
}

fun integerLiterals() {
    val longs: List<Long> = listOf(1, 2)
    val keyed: Map<Long, Byte> = mapOf(1 to 2) // error: INITIALIZER_TYPE_MISMATCH
    val day: Long = 24 * 60
    val small: Byte = 1 + 1 // error: INITIALIZER_TYPE_MISMATCH
    val tooLarge: Byte = 128 // error: INITIALIZER_TYPE_MISMATCH
    val mixed: Long = larger(1, 2L)
    val fraction: Double = 1 // error: INITIALIZER_TYPE_MISMATCH
}

fun bounds(type: KClass<out Enum<*>>) {
    numeric("four") // error: ARGUMENT_TYPE_MISMATCH, CANNOT_INFER_PARAMETER_TYPE
    numeric<String>("four") // error: INAPPLICABLE_CANDIDATE, UPPER_BOUND_VIOLATED
    larger(Dog(), Dog()) // error: ARGUMENT_TYPE_MISMATCH, CANNOT_INFER_PARAMETER_TYPE
    widen<Number, _>(1)
    widen<Number>(1) // error: WRONG_NUMBER_OF_TYPE_ARGUMENTS
    constants(type)
}

fun <T> nullability(plain: T, optional: T?) {
    val box = boxIfAny(optional)
    val sameBox: Box<T> = box
    val present: Any = plain!!
    val unchecked: Any = plain
    val nothing: T = null // error: NULL_FOR_NONNULL_TYPE
}

fun onlyInputTypes(dogs: List<Dog>, animal: Animal) {
    dogs.contains(animal)
    dogs.contains(Cat()) // error: TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR
    dogs.indexOf(null) // error: TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR
}

abstract class Builder<Self : Builder<Self>> {
    abstract fun <T : Self> named(name: String): T
}

fun selfTypes(builder: Builder<*>) {
    builder.named("first").named("second")
}

fun forever(depth: Int) = if (depth > 0) forever(depth - 1) else 0 // error: TYPECHECKER_HAS_RUN_INTO_RECURSIVE_PROBLEM
