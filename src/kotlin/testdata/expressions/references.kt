class Host {
    lateinit var name: String
    var plain = ""
    fun Int.extension() {}
    val Int.half get() = this / 2
    fun use() {
        Int::extension // error: EXTENSION_IN_CLASS_REFERENCE_NOT_ALLOWED
        1::half // error: EXTENSION_IN_CLASS_REFERENCE_NOT_ALLOWED
        ::name.isInitialized
        ::plain.isInitialized // error: LATEINIT_INTRINSIC_CALL_ON_NON_LATEINIT
        val reference = ::name
        reference.isInitialized // error: LATEINIT_INTRINSIC_CALL_ON_NON_LITERAL
    }
    inline fun inlined(block: () -> Unit) = this::name.isInitialized // error: LATEINIT_INTRINSIC_CALL_IN_INLINE_FUNCTION
}

fun outside(host: Host, count: Int) {
    host::name.isInitialized // error: LATEINIT_INTRINSIC_CALL_ON_NON_ACCESSIBLE_PROPERTY
    val local = 1
    ::local // error: UNSUPPORTED
    ::count // error: UNSUPPORTED
    ::Runnable // error: JAVA_SAM_INTERFACE_CONSTRUCTOR_REFERENCE
}

fun <T : CharSequence> parameter() = T::toString // error: CALLABLE_REFERENCE_LHS_NOT_A_CLASS
