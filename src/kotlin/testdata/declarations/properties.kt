val untyped // error: MUST_BE_INITIALIZED
val Int.stored: Int = 1 // error: EXTENSION_PROPERTY_WITH_BACKING_FIELD
val Int.bare: Int // error: EXTENSION_PROPERTY_MUST_HAVE_ACCESSORS_OR_BE_ABSTRACT
var Int.half: Int get() = 1 // error: EXTENSION_PROPERTY_MUST_HAVE_ACCESSORS_OR_BE_ABSTRACT
val computed: Int = 1 // error: PROPERTY_INITIALIZER_NO_BACKING_FIELD
    get() = 2
val withField: Int = 1
    get() = field
val readOnly: Int = 1
    set(value) {} // error: VAL_WITH_SETTER
val wrongGetter: Int
    get(): Long = 1 // error: WRONG_GETTER_RETURN_TYPE
var wrongSetter: Int = 1
    set(value: Long) {} // error: WRONG_SETTER_PARAMETER_TYPE
var wrongResult: Int = 1
    set(value): Int { return 1 } // error: WRONG_SETTER_RETURN_TYPE
var hiddenGetter: Int = 1
    private get // error: GETTER_VISIBILITY_DIFFERS_FROM_PROPERTY_VISIBILITY
private var openSetter: Int = 1
    public set // error: SETTER_VISIBILITY_INCONSISTENT_WITH_PROPERTY_VISIBILITY
val delegated by lazy { 1 }
    get() = 2 // error: ACCESSOR_FOR_DELEGATED_PROPERTY
lateinit val constant: String // error: INAPPLICABLE_LATEINIT_MODIFIER
lateinit var number: Int // error: INAPPLICABLE_LATEINIT_MODIFIER
lateinit var optional: String? // error: INAPPLICABLE_LATEINIT_MODIFIER
lateinit var initialized: String = "" // error: INAPPLICABLE_LATEINIT_MODIFIER
lateinit var accessed: String // error: INAPPLICABLE_LATEINIT_MODIFIER
    get() = ""
lateinit var String.extended: String // error: INAPPLICABLE_LATEINIT_MODIFIER
lateinit var unsigned: UInt // error: INAPPLICABLE_LATEINIT_MODIFIER
lateinit var noType // error: LATEINIT_PROPERTY_WITHOUT_TYPE
lateinit var guarded: String
    private set
const val list: List<Int> = listOf() // error: TYPE_CANT_BE_USED_FOR_CONST_VAL
const val nullable: Int? = 1 // error: TYPE_CANT_BE_USED_FOR_CONST_VAL
const val getter: Int get() = 1 // error: CONST_VAL_WITH_GETTER
const val lazily: Int by lazy { 1 } // error: CONST_VAL_WITH_DELEGATE
const val empty: Int // error: CONST_VAL_WITHOUT_INITIALIZER, MUST_BE_INITIALIZED
const val fine = 1u
inline val inlined: Int = 1 // error: INLINE_PROPERTY_WITH_BACKING_FIELD
var spread: Int = 1
    set(vararg value) {} // error: WRONG_MODIFIER_CONTAINING_DECLARATION
val blockGetter get() { return 1 } // error: PROPERTY_WITH_NO_TYPE_NO_INITIALIZER
val <T> T.cached by lazy<T?> { null } // error: DELEGATE_USES_EXTENSION_PROPERTY_TYPE_PARAMETER_ERROR

interface Contract {
    val initialized: Int = 1 // error: PROPERTY_INITIALIZER_IN_INTERFACE
    val delegated: Int by lazy { 1 } // error: DELEGATED_PROPERTY_IN_INTERFACE
    private val secret: Int // error: PRIVATE_PROPERTY_IN_INTERFACE
    val backed: Int get() = field // error: BACKING_FIELD_IN_INTERFACE
    var half: Int get() = 1 // error: BACKING_FIELD_IN_INTERFACE
    var hidden: Int private set // error: PRIVATE_SETTER_FOR_ABSTRACT_PROPERTY
    val untyped // error: ABSTRACT_PROPERTY_WITHOUT_TYPE
    lateinit var late: String // error: INAPPLICABLE_LATEINIT_MODIFIER
    val Int.extension: Int
    init {} // error: ANONYMOUS_INITIALIZER_IN_INTERFACE
}
abstract class Members<T> {
    abstract val initialized: Int = 1 // error: ABSTRACT_PROPERTY_WITH_INITIALIZER
    abstract val delegated: Int by lazy { 1 } // error: ABSTRACT_DELEGATED_PROPERTY
    abstract val getter: Int get() = 1 // error: ABSTRACT_PROPERTY_WITH_GETTER
    abstract var setter: Int set(value) {} // error: ABSTRACT_PROPERTY_WITH_SETTER
    abstract var hidden: Int private set // error: PRIVATE_SETTER_FOR_ABSTRACT_PROPERTY
    open var closed: Int = 1
        private set // error: PRIVATE_SETTER_FOR_OPEN_PROPERTY
    abstract lateinit var late: String // error: INAPPLICABLE_LATEINIT_MODIFIER
    lateinit var generic: T // error: INAPPLICABLE_LATEINIT_MODIFIER
    abstract val untyped // error: ABSTRACT_PROPERTY_WITHOUT_TYPE
    open inline val inlined: Int get() = 1 // error: DECLARATION_CANT_BE_INLINED
    protected var wider: Int = 1
        internal set // error: SETTER_VISIBILITY_INCONSISTENT_WITH_PROPERTY_VISIBILITY
    companion object { const val fine = 1 }
}
class Concrete {
    abstract val missing: Int // error: ABSTRACT_PROPERTY_IN_NON_ABSTRACT_CLASS
    open var closed: Int = 1
        private set
}
fun locals() {
    val untyped // error: VARIABLE_WITH_NO_TYPE_NO_INITIALIZER
    val Int.extension: Int // error: LOCAL_EXTENSION_PROPERTY
    val (a, b) // error: INITIALIZER_REQUIRED_FOR_DESTRUCTURING_DECLARATION
    lateinit var number: Int // error: INAPPLICABLE_LATEINIT_MODIFIER
    lateinit val text: String // error: INAPPLICABLE_LATEINIT_MODIFIER
    val anonymous = object { const val a = 1 } // error: CONST_VAL_NOT_TOP_LEVEL_OR_OBJECT
}
