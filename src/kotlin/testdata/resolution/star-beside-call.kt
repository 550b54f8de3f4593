// A star says nothing about its argument, so a generic call beside it cannot be inferred.
class Box<T>(var item: T) {
    fun each(action: (T) -> Unit) {}
}

fun <T> none(): Box<T> = TODO()
fun <T> pick(a: T, b: T): T = a

fun afterCast(any: Any) = any as? List<*> ?: emptyList() // error: CANNOT_INFER_PARAMETER_TYPE
fun inBranches(list: List<*>, c: Boolean) = if (c) list else listOf() // error: CANNOT_INFER_PARAMETER_TYPE
fun asArguments(list: List<*>) = pick(list, emptyList()) // error: CANNOT_INFER_PARAMETER_TYPE
fun written(list: List<*>?) = list ?: emptyList<Any>()
fun withoutStar(list: List<Any?>?) = list ?: emptyList()

// Two stars join to `Any?`, which is something to go on.
fun twoStars(a: Box<*>?, b: Box<*>?) = a ?: b ?: none()
fun outerFirst(box: Box<*>) = pick(box, pick(none(), box))

// With an expected type, one side of `?:` learns nothing from the other.
fun expected(box: Box<in Int>?): Box<*> = box ?: none() // error: CANNOT_INFER_PARAMETER_TYPE
fun expectedAny(list: List<Int>?): Any = list ?: emptyList() // error: CANNOT_INFER_PARAMETER_TYPE
fun notExpected(list: List<Int>?) = list ?: emptyList()
fun inBranch(box: Box<in Int>?, c: Boolean): Box<*> = if (c) box ?: none() else Box(1)

// The lambda of a member is not blamed for what its receiver lacks.
fun member() = none().each { item -> println(item) } // error: CANNOT_INFER_PARAMETER_TYPE
