enum class Size { S }
enum class Color { RED }
@JvmInline value class Id(val number: Int)
open class Animal
class Dog : Animal()
class Box<T>
interface Named

fun equality(count: Int, long: Long, text: String?, size: Size, dog: Dog, box: Box<Int>, named: Named, any: Any) {
    count == long // error: EQUALITY_NOT_APPLICABLE
    long == 1 // error: EQUALITY_NOT_APPLICABLE
    long == 1L
    text == 'c' // error: EQUALITY_NOT_APPLICABLE
    text == null
    text == any
    count == dog // error: EQUALITY_NOT_APPLICABLE
    dog == box
    size == Color.RED // error: INCOMPATIBLE_ENUM_COMPARISON_ERROR
    size != named // error: INCOMPATIBLE_ENUM_COMPARISON_ERROR
    size == dog // error: EQUALITY_NOT_APPLICABLE
    Id(1) == 1 // error: EQUALITY_NOT_APPLICABLE
    if (any is String) any == 1
}

fun identity(count: Int, text: String?, dog: Dog?, animal: Animal, named: Named) {
    count === 1L // error: FORBIDDEN_IDENTITY_EQUALS
    Id(1) === Id(1) // error: FORBIDDEN_IDENTITY_EQUALS
    text === animal // error: EQUALITY_NOT_APPLICABLE
    text === dog
    animal === dog
    animal === named
    dog !== named // error: EQUALITY_NOT_APPLICABLE
}

fun impossibleTests(text: String?, animal: Animal, named: Named, any: Any) {
    text is Int // error: IMPOSSIBLE_IS_CHECK_ERROR
    text is Int? // error: IMPOSSIBLE_IS_CHECK_RELYING_ON_NULL_ERROR
    animal is Named
    animal is Number // error: IMPOSSIBLE_IS_CHECK_ERROR
    named is Dog // error: IMPOSSIBLE_IS_CHECK_ERROR
    if (any is String) any is Int
}

fun <T : String, U> parameters(text: T, anything: U) { // warning: FINAL_UPPER_BOUND
    text == 1 // error: EQUALITY_NOT_APPLICABLE
    anything == 1
}
