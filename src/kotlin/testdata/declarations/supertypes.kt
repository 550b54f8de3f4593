open class Base(val n: Int = 0)
open class Other
class Closed
object Single
interface Tame
interface Holder<T>
interface Source<out T>
interface IntHolder : Holder<Int>
interface IntSource : Source<Int>
sealed class Shape
sealed interface Marker
enum class Color { RED }
annotation class Tag
typealias MaybeTame = Tame?

class A : Closed() // error: FINAL_SUPERTYPE
class B : Single // error: SINGLETON_IN_SUPERTYPE
class C : Base(), Other() // error: MANY_CLASSES_IN_SUPERTYPE_LIST
class D : Tame, Tame // error: SUPERTYPE_APPEARS_TWICE
class E : Base // error: SUPERTYPE_NOT_INITIALIZED
class F : Tame() // error: NO_CONSTRUCTOR
class G : Tame? // error: NULLABLE_SUPERTYPE
class H : MaybeTame // error: NULLABLE_SUPERTYPE_THROUGH_TYPEALIAS_ERROR
class I<T> : T // error: SUPERTYPE_NOT_A_CLASS_OR_INTERFACE
class J : Color() // error: FINAL_SUPERTYPE, INVISIBLE_REFERENCE
class K : Tag() // error: EXTENDING_AN_ANNOTATION_CLASS_ERROR, FINAL_SUPERTYPE
class L : Enum<Color>("", 0) // error: CLASS_CANNOT_BE_EXTENDED_DIRECTLY
class M : IntHolder, Holder<String> // error: INCONSISTENT_TYPE_PARAMETER_VALUES
class N : IntSource, Source<Number> // error: INCONSISTENT_TYPE_PARAMETER_VALUES
class O(base: Base) : Base by base // error: DELEGATION_NOT_TO_INTERFACE, SUPERTYPE_NOT_INITIALIZED
class P : Base {
    constructor() : super(1)
}
class Q : Base() { // error: SUPERTYPE_INITIALIZED_WITHOUT_PRIMARY_CONSTRUCTOR
    constructor(text: String)
}
abstract class R : Int.() -> Unit // error: SUPERTYPE_IS_EXTENSION_OR_CONTEXT_FUNCTION_TYPE
abstract class S : suspend () -> Unit, () -> Unit // error: CONFLICTING_INHERITED_MEMBERS, MIXING_SUSPEND_AND_NON_SUSPEND_SUPERTYPES
abstract class T : Holder<Int>, Holder<String> // error: INCONSISTENT_TYPE_PARAMETER_VALUES, SUPERTYPE_APPEARS_TWICE
class U : Any // error: SUPERTYPE_NOT_INITIALIZED
class V : Nothing() // error: FINAL_SUPERTYPE, INVISIBLE_REFERENCE
class W : Unit // error: SINGLETON_IN_SUPERTYPE
class X : Array<Int>(1, { 1 }) // error: FINAL_SUPERTYPE
class Y : Closed // error: FINAL_SUPERTYPE, SUPERTYPE_NOT_INITIALIZED
class Z : @Tag Tame // error: WRONG_ANNOTATION_TARGET
interface Child : Base // error: INTERFACE_WITH_SUPERCLASS
interface Called : Base() // error: INTERFACE_WITH_SUPERCLASS, SUPERTYPE_INITIALIZED_IN_INTERFACE
interface Passing : Tame by D() // error: DELEGATION_IN_INTERFACE
interface Anything : Any // error: INTERFACE_WITH_SUPERCLASS
interface BelowConflict : Holder<Int>, IntHolder
enum class Extending : Base() // error: CLASS_IN_SUPERTYPE_FOR_ENUM
enum class Implementing : Tame
annotation class Inheriting : Tame // error: SUPERTYPES_FOR_ANNOTATION_CLASS
object Uninitialized : Base // error: SUPERTYPE_NOT_INITIALIZED
val anonymous = object : Base {} // error: SUPERTYPE_NOT_INITIALIZED
val sealedAnonymous = object : Marker {} // error: SEALED_SUPERTYPE_IN_LOCAL_CLASS
fun local() {
    class Local : Shape() // error: SEALED_SUPERTYPE_IN_LOCAL_CLASS
    object Named // error: LOCAL_OBJECT_NOT_ALLOWED
    interface Contract // error: LOCAL_INTERFACE_NOT_ALLOWED
    enum class Kind // error: WRONG_MODIFIER_TARGET
    annotation class Note // error: LOCAL_ANNOTATION_CLASS_ERROR
    sealed class Family // error: WRONG_MODIFIER_TARGET
    class Around {
        class Nested // error: NESTED_CLASS_NOT_ALLOWED
        inner class Inner
        companion object // error: WRONG_MODIFIER_CONTAINING_DECLARATION
        interface Contract // error: NESTED_CLASS_NOT_ALLOWED
        object Named // error: LOCAL_OBJECT_NOT_ALLOWED
    }
    typealias Short = Int // error: UNSUPPORTED_FEATURE
}
class Outer {
    inner class Inner {
        class Nested // error: NESTED_CLASS_NOT_ALLOWED
        interface Contract // error: NESTED_CLASS_NOT_ALLOWED
        object Named // error: NESTED_CLASS_NOT_ALLOWED
        companion object // error: NESTED_CLASS_NOT_ALLOWED
        enum class Kind // error: NESTED_CLASS_NOT_ALLOWED
    }
    companion object {}
    companion object Second // error: MANY_COMPANION_OBJECTS
}
val holder = object {
    class Nested // error: NESTED_CLASS_NOT_ALLOWED
    inner class Inner
}
abstract class Foreign : Lazy<Int>, kotlin.time.TimeSource.WithComparableMarks, kotlin.enums.EnumEntries<Color> // error: SEALED_INHERITOR_IN_DIFFERENT_MODULE, SEALED_INHERITOR_IN_DIFFERENT_PACKAGE
