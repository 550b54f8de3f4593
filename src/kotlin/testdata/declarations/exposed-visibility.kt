private open class Secret
internal open class Inside
private interface SecretContract
private typealias SecretText = String

fun a(x: Secret) {} // error: EXPOSED_PARAMETER_TYPE
fun b(): Inside? = null // error: EXPOSED_FUNCTION_RETURN_TYPE
fun c() = listOf(Secret()) // error: EXPOSED_FUNCTION_RETURN_TYPE
fun Secret.d() {} // error: EXPOSED_RECEIVER_TYPE
fun <T : Inside> e() {} // error: EXPOSED_TYPE_PARAMETER_BOUND
internal fun f(x: Inside) {}
internal fun g(x: () -> Secret) {} // error: EXPOSED_PARAMETER_TYPE
private fun h(x: Secret, y: Inside) {}
fun i(x: SecretText) {}
val j = Secret() // error: EXPOSED_PROPERTY_TYPE
val Inside.k get() = 1 // error: EXPOSED_RECEIVER_TYPE
class L : Secret() // error: EXPOSED_SUPER_CLASS
class M : SecretContract
interface N : SecretContract // error: EXPOSED_SUPER_INTERFACE
class O<T : Secret> // error: EXPOSED_TYPE_PARAMETER_BOUND
typealias P = List<Secret> // error: EXPOSED_TYPEALIAS_EXPANDED_TYPE
class Q private constructor(val a: Secret, private val b: Secret) // error: EXPOSED_PROPERTY_TYPE_IN_CONSTRUCTOR_ERROR
class R : ArrayList<Secret>() // error: EXPOSED_SUPER_CLASS
class S(a: Secret) // error: EXPOSED_PARAMETER_TYPE
class T : Comparable<Secret> { override fun compareTo(other: Secret) = 0 } // error: EXPOSED_PARAMETER_TYPE
internal class U {
    fun a(x: Inside) {}
    fun b(x: Secret) {} // error: EXPOSED_PARAMETER_TYPE
}
private class V {
    fun a(x: Secret) {}
    private class Nested
    fun b(x: Nested) {} // error: EXPOSED_PARAMETER_TYPE
}
open class Outer {
    protected open class Guarded
    private class Own
    fun a(x: Guarded) {} // error: EXPOSED_PARAMETER_TYPE
    protected fun b(x: Guarded) {}
    internal fun c(x: Guarded) {} // error: EXPOSED_PARAMETER_TYPE
    protected fun d(x: Inside) {} // error: EXPOSED_PARAMETER_TYPE
    protected fun e(x: Own) {} // error: EXPOSED_PARAMETER_TYPE
    private fun f(x: Own, y: Guarded, z: Secret) {}
    protected class Peer : Guarded() {
        fun g(x: Guarded) {}
        protected fun h(x: Guarded) {}
    }
    class Nested {
        protected fun i(x: Guarded) {} // error: EXPOSED_PARAMETER_TYPE
        private fun j(x: Own) {}
    }
    private class Private { fun k(x: Own) {} }
}
class Sub : Outer() { protected fun l(x: Guarded) {} }
enum class Kind(private val a: Secret?, b: Secret?) { A(null, null) }
fun local() {
    class Local : Secret() { fun a(x: Secret) {} }
    class Other { fun a(x: Local) {} }
    fun b(x: Secret) {}
}
val anonymous = object : SecretContract {} // error: EXPOSED_PROPERTY_TYPE
