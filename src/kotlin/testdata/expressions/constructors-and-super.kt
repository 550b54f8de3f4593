abstract class Shape(val sides: Int = 0) {
    abstract fun area(): Int
    abstract val name: String
    open fun scale(by: Int = 2) {}
    abstract override fun toString(): String
}
sealed class Result { class Ok : Result(); fun another() = Result() } // error: SEALED_CLASS_CONSTRUCTOR_CALL
enum class Size { S; fun another() = Size() } // error: ENUM_CLASS_CONSTRUCTOR_CALL
annotation class Note
open class Guarded protected constructor() { fun another() = Guarded() }
interface Named { fun name(): String; fun greet() {} }
typealias Figure = Shape

fun instances() {
    Shape() // error: CREATING_AN_INSTANCE_OF_ABSTRACT_CLASS
    Figure() // error: CREATING_AN_INSTANCE_OF_ABSTRACT_CLASS
    val make: (Int) -> Shape = ::Shape // error: CREATING_AN_INSTANCE_OF_ABSTRACT_CLASS
    Note()
    ::Note // error: CALLABLE_REFERENCE_TO_ANNOTATION_CONSTRUCTOR
    Size() // error: ENUM_CLASS_CONSTRUCTOR_CALL, INVISIBLE_REFERENCE
    Result() // error: INVISIBLE_REFERENCE
    object : Named { override fun name() = "" }
}

class Square : Shape(), Named {
    override fun area() = super.area() // error: ABSTRACT_SUPER_CALL
    override val name: String get() = super.name // error: ABSTRACT_SUPER_CALL
    override fun name(): String = super<Named>.name() // error: ABSTRACT_SUPER_CALL
    override fun scale(by: Int) { super.scale(by); super.scale() } // error: SUPER_CALL_WITH_DEFAULT_PARAMETERS
    override fun greet() = super.greet()
    override fun toString(): String = super<Shape>.toString() // error: ABSTRACT_SUPER_CALL
}

class Child : Guarded() { fun parent() = Guarded() } // error: PROTECTED_CONSTRUCTOR_NOT_IN_SUPER_CALL

interface Printable : Named {
    fun text(): String = super.toString()
}

open class Base(val any: Any?) { open fun hello() = 1 }
object Selfish : Base(Selfish)
class Host { companion object : Base(Host.secret) { val secret = 1 } }

open class Forwarding(target: Named) : Named by target
class Loud(target: Named) : Forwarding(target) { override fun name() = super.name().uppercase() }
