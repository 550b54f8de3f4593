open class Base(n: Int)
open class Plain
object Single(a: Int) // error: CONSTRUCTOR_IN_OBJECT
object Secondary { constructor() } // error: CONSTRUCTOR_IN_OBJECT
interface Contract(a: Int) // error: CONSTRUCTOR_IN_INTERFACE
interface ContractSecondary { constructor() } // error: CONSTRUCTOR_IN_INTERFACE
val anonymous = object { constructor() } // error: CONSTRUCTOR_IN_OBJECT
enum class Kind public constructor() // error: NON_PRIVATE_CONSTRUCTOR_IN_ENUM
enum class Other { A; protected constructor() } // error: NON_PRIVATE_CONSTRUCTOR_IN_ENUM
enum class Calling { A; constructor() : super() } // error: DELEGATION_SUPER_CALL_IN_ENUM_CONSTRUCTOR
sealed class Family public constructor() // error: NON_PRIVATE_OR_PROTECTED_CONSTRUCTOR_IN_SEALED
sealed class Inside { internal constructor() } // error: NON_PRIVATE_OR_PROTECTED_CONSTRUCTOR_IN_SEALED
class Skipping(a: Int) {
    constructor() // error: PRIMARY_CONSTRUCTOR_DELEGATION_CALL_EXPECTED
    constructor(a: Long) : super() // error: PRIMARY_CONSTRUCTOR_DELEGATION_CALL_EXPECTED
}
class Cycle {
    constructor(a: Int) : this("") // error: CYCLIC_CONSTRUCTOR_DELEGATION_CALL
    constructor(a: String) : this(1) // error: CYCLIC_CONSTRUCTOR_DELEGATION_CALL
    constructor(a: Long) : this(1) // error: CYCLIC_CONSTRUCTOR_DELEGATION_CALL
}
class CycleWithPrimary() {
    constructor(a: Int) : this(a) // error: CYCLIC_CONSTRUCTOR_DELEGATION_CALL
}
class Implicit : Base {
    constructor() // error: EXPLICIT_DELEGATION_CALL_REQUIRED
}
class Bound { constructor(val a: Int) } // error: VAL_OR_VAR_ON_SECONDARY_CONSTRUCTOR_PARAMETER
class Keyword private (a: Int) // error: MISSING_CONSTRUCTOR_KEYWORD

data class Empty() // error: DATA_CLASS_WITHOUT_PARAMETERS
data class Bare // error: DATA_CLASS_WITHOUT_PARAMETERS
data class Loose(a: Int, val b: Int) // error: DATA_CLASS_NOT_PROPERTY_PARAMETER
data class Spread(vararg val a: Int) // error: DATA_CLASS_VARARG_PARAMETER
data object Fine

@JvmInline value class Id(val a: Int)
value class Unmarked(val a: Int) // error: VALUE_CLASS_WITHOUT_JVM_INLINE_ANNOTATION
@JvmInline class Marked(val a: Int) // error: JVM_INLINE_WITHOUT_VALUE_CLASS
@JvmInline value class None() // error: INLINE_CLASS_CONSTRUCTOR_WRONG_PARAMETERS_SIZE
@JvmInline value class Absent // error: ABSENCE_OF_PRIMARY_CONSTRUCTOR_FOR_VALUE_CLASS
@JvmInline value class Two(val a: Int, val b: Int) // error: INLINE_CLASS_CONSTRUCTOR_WRONG_PARAMETERS_SIZE
@JvmInline value class Changing(var a: Int) // error: VALUE_CLASS_CONSTRUCTOR_NOT_FINAL_READ_ONLY_PARAMETER
@JvmInline value class Unbound(a: Int) // error: VALUE_CLASS_CONSTRUCTOR_NOT_FINAL_READ_ONLY_PARAMETER
@JvmInline open value class Open(val a: Int) // error: VALUE_CLASS_NOT_FINAL
@JvmInline value class Extending(val a: Int) : Plain() // error: VALUE_CLASS_CANNOT_EXTEND_CLASSES
@JvmInline value class Recursive(val a: Recursive) // error: VALUE_CLASS_CANNOT_BE_RECURSIVE
@JvmInline value class OfUnit(val a: Unit) // error: VALUE_CLASS_HAS_INAPPLICABLE_PARAMETER_TYPE
@JvmInline value class Copyable(val a: Int) : Cloneable // error: VALUE_CLASS_CANNOT_BE_CLONEABLE
@JvmInline value class Passing(val a: Runnable) : Runnable by a
@JvmInline value class PassingOther(val a: Int) : Runnable by Thread() // error: VALUE_CLASS_CANNOT_IMPLEMENT_INTERFACE_BY_DELEGATION
@JvmInline data value class Data(val a: Int) // error: INCOMPATIBLE_MODIFIERS
@JvmInline value class Stateful(val a: Int) {
    val b = 1 // error: PROPERTY_WITH_BACKING_FIELD_INSIDE_VALUE_CLASS
    val c get() = 1
    val d by lazy { 1 } // error: DELEGATED_PROPERTY_INSIDE_VALUE_CLASS
    inner class Inner // error: INNER_CLASS_INSIDE_VALUE_CLASS
    override fun equals(other: Any?) = true // error: RESERVED_MEMBER_INSIDE_VALUE_CLASS
    override fun hashCode() = 1 // error: RESERVED_MEMBER_INSIDE_VALUE_CLASS
    fun box() {} // error: RESERVED_MEMBER_INSIDE_VALUE_CLASS
    constructor() : this(1) {}
}
class Around { @JvmInline inner value class Inner(val a: Int) } // error: VALUE_CLASS_NOT_TOP_LEVEL
fun local() { @JvmInline value class Local(val a: Int) } // error: VALUE_CLASS_NOT_TOP_LEVEL, WRONG_MODIFIER_TARGET

fun interface NoMethod // error: FUN_INTERFACE_WRONG_COUNT_OF_ABSTRACT_MEMBERS
fun interface TwoMethods { fun a(); fun b() } // error: FUN_INTERFACE_WRONG_COUNT_OF_ABSTRACT_MEMBERS
fun interface WithProperty {
    val a: Int // error: FUN_INTERFACE_CANNOT_HAVE_ABSTRACT_PROPERTIES
    fun b()
}
fun interface Generic { fun <T> a() } // error: FUN_INTERFACE_ABSTRACT_METHOD_WITH_TYPE_PARAMETERS
fun interface Defaulted { fun a(x: Int = 1) } // error: FUN_INTERFACE_ABSTRACT_METHOD_WITH_DEFAULT_VALUE
fun interface Inheriting : Runnable
fun interface InheritingGeneric : Generic // error: FUN_INTERFACE_ABSTRACT_METHOD_WITH_TYPE_PARAMETERS
fun interface InheritingProperty : WithProperty // error: FUN_INTERFACE_CANNOT_HAVE_ABSTRACT_PROPERTIES
fun interface OnlyProperty { val a: Int } // error: FUN_INTERFACE_CANNOT_HAVE_ABSTRACT_PROPERTIES, FUN_INTERFACE_WRONG_COUNT_OF_ABSTRACT_MEMBERS
fun interface WithToString { override fun toString(): String; fun a() } // error: FUN_INTERFACE_WRONG_COUNT_OF_ABSTRACT_MEMBERS
