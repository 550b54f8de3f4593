fun later(block: () -> Unit) {}

val top: Int // error: MUST_BE_INITIALIZED
var topVar: Int // error: MUST_BE_INITIALIZED
val early: Int = late + 1 // error: UNINITIALIZED_VARIABLE
val late: Int = 1
val self: Int = self // error: UNINITIALIZED_VARIABLE
val deferred: () -> Int = { afterwards }
val afterwards = 1

class Initialised(flag: Boolean, val given: Int) {
    val never: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    private val hidden: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    val half: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    val both: Int
    var mutable: Int
    val fixed = 1
    val computed: Int get() = 1
    val backed: Int get() = field // error: MUST_BE_INITIALIZED
    var custom: Int // error: MUST_BE_INITIALIZED
        set(value) { field = value }
    var getterOnly: Int // error: MUST_BE_INITIALIZED
        get() = 1
    lateinit var name: String
    val inPlace: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    val captured: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    val inInline: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT

    init {
        println(both) // error: UNINITIALIZED_VARIABLE
        println(this.both) // error: UNINITIALIZED_VARIABLE
        println(name)
        println(computed)
        later { println(both) }
        run { println(both) }
        if (flag) half = 1
        if (flag) both = 1 else this.both = 2
        mutable = 1
        custom = 1
        both = 3 // error: VAL_REASSIGNMENT
        fixed = 2 // error: VAL_REASSIGNMENT
        given = 2 // error: VAL_REASSIGNMENT
        computed = 2 // error: VAL_REASSIGNMENT
        run { inPlace = 1 } // error: VAL_REASSIGNMENT
        later { captured = 1 } // error: CAPTURED_MEMBER_VAL_INITIALIZATION
        listOf(1).forEach { inInline = 1 } // error: VAL_REASSIGNMENT
    }

    fun change(other: Initialised) {
        fixed = 2 // error: VAL_REASSIGNMENT
        never = 2 // error: VAL_REASSIGNMENT
        other.fixed = 2 // error: VAL_REASSIGNMENT
        other.fixed++ // error: VAL_REASSIGNMENT
        "text".length = 1 // error: VAL_REASSIGNMENT
        top = 1 // error: VAL_REASSIGNMENT
    }

    val viaField = 1
        get() { field = 2; return field } // error: VAL_REASSIGNMENT_VIA_BACKING_FIELD_ERROR
}

class Order {
    val first: Int = second // error: UNINITIALIZED_VARIABLE
    val second = 2
    val lazily by lazy { third }
    val third = 3
    val viaGetter: Int = fourth // error: UNINITIALIZED_VARIABLE
    val fourth: Int = 4
        get() = field
    val viaDelegate: Int = fifth // error: UNINITIALIZED_VARIABLE
    val fifth by lazy { 5 }
    val inObject = object { val copy: Int = sixth } // error: UNINITIALIZED_VARIABLE
    init { sixth = 1; seventh = 1 } // error: INITIALIZATION_BEFORE_DECLARATION
    val sixth: Int
    var seventh: Int = 0
}

class Secondary {
    val a: Int
    val b: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    constructor() { a = 1; b = 2 }
    constructor(x: Int) { a = x; println(b) } // error: UNINITIALIZED_VARIABLE
    constructor(x: String) : this() { println(a); a = 2 } // error: VAL_REASSIGNMENT
}

class WithPrimary() {
    val a: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    constructor(x: Int) : this() { a = x }
}

open class Open {
    open val assigned: Int // error: MUST_BE_INITIALIZED_OR_FINAL_OR_ABSTRACT
    open var assignedVar: Int // error: MUST_BE_INITIALIZED_OR_FINAL_OR_ABSTRACT
    open val never: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    open var neverVar: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    open val backed: Int get() = field // error: MUST_BE_INITIALIZED
    init { assigned = 1; assignedVar = 1 }
}

abstract class Abstract { abstract val a: Int; val b: Int; init { a = 1 } } // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT, VAL_REASSIGNMENT
interface Contract { val a: Int }
object Single { val a: Int; init { a = 1 } }
class Failing { val a: Int; init { throw Exception() } } // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
class Another(other: Another) { val a: Int; init { other.a = 1; a = 2 } } // error: VAL_REASSIGNMENT
class Untyped { val a } // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT

enum class Planet(val next: Planet?) {
    MARS(VENUS), // error: UNINITIALIZED_ENUM_ENTRY
    VENUS(MARS),
    PLUTO(PLUTO), // error: UNINITIALIZED_ENUM_ENTRY
}

enum class Level(val value: Int) {
    LOW(BASE), // error: UNINITIALIZED_ENUM_COMPANION
    MIDDLE(Level.base()), // error: UNINITIALIZED_ENUM_COMPANION
    HIGH(LIMIT); // error: UNINITIALIZED_ENUM_COMPANION
    val copy = BASE // error: UNINITIALIZED_ENUM_COMPANION
    fun later() = BASE
    companion object { val BASE = 1; const val LIMIT = 2; fun base() = 1 }
}

enum class Coin {
    HEADS { init { println(HEADS) } }, // error: UNINITIALIZED_ENUM_ENTRY
    TAILS;
    val other = TAILS // error: UNINITIALIZED_ENUM_ENTRY
    val lazily = lazy { TAILS }
}

class InPlace {
    val a: Int
    val b: Int
    init {
        kotlin.run { a = 1 }
        object { init { b = 1 } } // error: NON_INLINE_MEMBER_VAL_INITIALIZATION
    }
    val c: Int = listOf(1).map { d }.size // error: UNINITIALIZED_VARIABLE
    val d = 1
}

class EarlyReturn {
    val a: Int // error: MUST_BE_INITIALIZED_OR_BE_ABSTRACT
    constructor(flag: Boolean) { if (flag) return; a = 1 }
}
