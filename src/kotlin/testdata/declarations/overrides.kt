open class Base {
    fun fixed() {}
    open fun result(): Number = 1
    open fun argument(x: Int = 1) {}
    open val read: Number = 1
    open var write: Number = 1
    open var other: Number = 1
    protected open fun guarded() {}
    internal open fun inside() {}
    private fun secret() {}
    open fun hidden() {}
    open val concealed = 1
    open suspend fun waits() {}
    open fun runs() {}
    open fun <T> generic(x: T): T = x
    open fun spread(vararg x: String) {}
    open var guardedSetter = 1
        protected set
    open var publicSetter = 1
}

class Derived(val concealed: Int) : Base() { // error: VIRTUAL_MEMBER_HIDDEN
    override fun fixed() {} // error: OVERRIDING_FINAL_MEMBER
    override fun result(): String = "" // error: RETURN_TYPE_MISMATCH_ON_OVERRIDE
    override fun argument(x: Int = 2) {} // error: DEFAULT_VALUE_NOT_ALLOWED_IN_OVERRIDE
    override val read: Any = 1 // error: PROPERTY_TYPE_MISMATCH_ON_OVERRIDE
    override val write: Number = 1 // error: VAR_OVERRIDDEN_BY_VAL
    override var other: Int = 1 // error: VAR_TYPE_MISMATCH_ON_OVERRIDE
    private override fun guarded() {} // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE, INCOMPATIBLE_MODIFIERS
    protected override fun inside() {} // error: CANNOT_CHANGE_ACCESS_PRIVILEGE
    override fun secret() {} // error: NOTHING_TO_OVERRIDE
    fun hidden() {} // error: VIRTUAL_MEMBER_HIDDEN
    override fun waits() {} // error: SUSPEND_OVERRIDDEN_BY_NON_SUSPEND
    override suspend fun runs() {} // error: NON_SUSPEND_OVERRIDDEN_BY_SUSPEND
    override fun missing() {} // error: NOTHING_TO_OVERRIDE
    override val absent = 1 // error: NOTHING_TO_OVERRIDE
    override inline fun <reified T> generic(x: T): T = x // error: REIFIED_TYPE_PARAMETER_IN_OVERRIDE
    override fun spread(x: Array<out String>) {}
    override var guardedSetter = 1
        private set // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE
    override var publicSetter = 1
        protected set // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE
    fun toString() = "" // error: VIRTUAL_MEMBER_HIDDEN
}

open class Inferred : Base() {
    override fun result() = "" // error: RETURN_TYPE_MISMATCH_ON_OVERRIDE
    override val read = "" // error: PROPERTY_TYPE_MISMATCH_ON_OVERRIDE
    override var other = 1 // error: VAR_TYPE_MISMATCH_ON_OVERRIDE
    protected override fun hidden() {} // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE
    public override fun guarded() {}
    internal override fun runs() {} // error: CANNOT_WEAKEN_ACCESS_PRIVILEGE
    fun secret() {}
    override fun <T : Any> generic(x: T): T = x // error: NOTHING_TO_OVERRIDE
    fun waits() {} // error: SUSPEND_OVERRIDDEN_BY_NON_SUSPEND, VIRTUAL_MEMBER_HIDDEN
}

class Constructed(
    override val read: String, // error: PROPERTY_TYPE_MISMATCH_ON_OVERRIDE
    override val write: Number, // error: VAR_OVERRIDDEN_BY_VAL
    override val nothing: Int, // error: NOTHING_TO_OVERRIDE
) : Base()

interface Contract {
    override fun toString(): String = "" // error: METHOD_OF_ANY_IMPLEMENTED_IN_INTERFACE
    override fun hashCode(): Int
    fun equals(other: Any?): Boolean // error: VIRTUAL_MEMBER_HIDDEN
}

open class Fixed {
    final override fun toString() = ""
    fun component1() = 1
    open fun copy(a: Int = 1): Any = 1
}
data class Data(val a: Int) : Fixed() // error: DATA_CLASS_OVERRIDE_CONFLICT, DATA_CLASS_OVERRIDE_DEFAULT_VALUES
open class Wide { open fun component1(): String = "" }
data class Narrow(val a: Int) : Wide() // error: DATA_CLASS_OVERRIDE_CONFLICT
data object Lonely {
    override fun equals(other: Any?) = true // error: DATA_OBJECT_CUSTOM_EQUALS_OR_HASH_CODE
    override fun toString() = ""
}
enum class Named {
    A;
    override fun equals(other: Any?) = true // error: OVERRIDING_FINAL_MEMBER
    val name = "" // error: VIRTUAL_MEMBER_HIDDEN
}
class Failure(val message: String) : Exception() // error: VIRTUAL_MEMBER_HIDDEN
class Runner : Runnable { fun run() {} } // error: VIRTUAL_MEMBER_HIDDEN
class Sorter : Comparator<String> { override fun compare(a: String?, b: String): Int = 0 }
class Worker : Thread() { fun getName(): String = "" } // error: VIRTUAL_MEMBER_HIDDEN
class Copyable : Cloneable { public override fun clone(): Any = this }
interface Text { fun all(): List<in String> } // error: CONFLICTING_PROJECTION
class Texts : Text { override fun all(): List<String> = listOf() } // error: RETURN_TYPE_MISMATCH_ON_OVERRIDE
