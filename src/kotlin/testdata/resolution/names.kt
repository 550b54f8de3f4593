import java.util.Date
import java.util.Random // error: CONFLICTING_IMPORT
import kotlin.random.Random // error: CONFLICTING_IMPORT
import kotlin.nothingLikeIt // error: UNRESOLVED_IMPORT

open class Base(val size: Int) {
    private val secret = 1
    protected fun guarded() {}
    var counted = 0
        private set
    class Nested
    companion object {
        fun create() = Base(1)
    }
}

interface Walks { fun move() {} }
interface Swims { fun move() {} }

class Derived : Base(own), Walks, Swims { // error: INSTANCE_ACCESS_BEFORE_SUPER_CALL
    val own = 1
    override fun move() = super.move() // error: AMBIGUOUS_SUPER
    fun use(other: Base) {
        guarded()
        other.guarded() // error: INVISIBLE_REFERENCE
        create()
        Nested()
        super<Walks>.move()
        super<String>.length // error: NOT_A_SUPERTYPE
    }
}

class Outer<T>(val value: T) {
    inner class Inner { fun get(): T = value }
    class Nested { fun get() = value } // error: INACCESSIBLE_OUTER_CLASS_RECEIVER
    companion object { fun empty() = 0 }
}

enum class Size { SMALL }

fun access(base: Base, size: Size) {
    base.secret // error: INVISIBLE_REFERENCE
    base.counted = 1 // error: INVISIBLE_SETTER
    base.size() // error: FUNCTION_EXPECTED
    Outer.empty()
    Outer<Int>.empty() // error: UNRESOLVED_REFERENCE
    val inner: Outer<String>.Inner = Outer("text").Inner()
    val bare: Outer.Inner // error: WRONG_NUMBER_OF_TYPE_ARGUMENTS
    val nested: Outer<String>.Nested // error: TYPE_ARGUMENTS_FOR_OUTER_CLASS_WHEN_NESTED_REFERENCED
    size is Size.SMALL // error: IS_ENUM_ENTRY
    Walks() // error: INTERFACE_AS_FUNCTION
    val type = Walks // error: NO_COMPANION_OBJECT
    size<Int> // error: EXPLICIT_TYPE_ARGUMENTS_IN_PROPERTY_ACCESS
    this // error: NO_THIS
}

fun <T> typeParameters() {
    T() // error: TYPE_PARAMETER_IS_NOT_AN_EXPRESSION
    T.create() // error: TYPE_PARAMETER_ON_LHS_OF_DOT, UNRESOLVED_REFERENCE
    val applied: T<Int> // error: TYPE_ARGUMENTS_NOT_ALLOWED
}

typealias Registry<V> = HashMap<String, V>
typealias Endless = List<Endless> // error: RECURSIVE_TYPEALIAS_EXPANSION

fun aliases() {
    val ages: Registry<Int> = Registry()
    ages["Rex"] = "three" // error: ARGUMENT_TYPE_MISMATCH
}

class First : Second()
open class Second : Third() // error: CYCLIC_INHERITANCE_HIERARCHY
open class Third : Second() // error: CYCLIC_INHERITANCE_HIERARCHY
