open class Fruit
class Orange : Fruit()

class Crate<T>(var item: T) {
    fun add(item: T) {}
    fun addIfAny(item: T?) {}
    fun last(): T = item
    fun all(): MutableList<T> = mutableListOf(item)
    fun swap(other: Crate<T>) {}
}

class Shelf<out T : Fruit> {
    fun holds(item: @UnsafeVariance T) = false
}

var <T> Crate<T>.top: T
    get() = item
    set(value) { item = value }

fun <T> pair(first: Crate<T>, second: Crate<T>) {}
fun <T> copy(from: Crate<out T>, to: Crate<in T>) {}
fun <T> repack(crate: Crate<T>, change: (T) -> T) {}
fun <T> same(value: T) = value
fun <T> wrapIn(value: T): Crate<in T> = Crate(value)

fun writes(fruit: Crate<out Fruit>, oranges: Crate<in Orange>, unknown: Crate<*>) {
    fruit.add(Orange()) // error: MEMBER_PROJECTED_OUT
    fruit.add(null) // error: NULL_FOR_NONNULL_TYPE
    fruit.addIfAny(null)
    fruit.item = Orange() // error: ASSIGNMENT_TYPE_MISMATCH
    fruit.top = Orange() // error: SETTER_PROJECTED_OUT
    oranges.add(Orange())
    oranges.add(Fruit()) // error: ARGUMENT_TYPE_MISMATCH
    unknown.add("anything") // error: MEMBER_PROJECTED_OUT
}

fun reads(fruit: Crate<out Fruit>, oranges: Crate<in Orange>) {
    val first: Fruit = fruit.last()
    val second: Orange = oranges.last() // error: INITIALIZER_TYPE_MISMATCH
    val third: Any? = oranges.last()
    val list: MutableList<Fruit> = fruit.all() // error: INITIALIZER_TYPE_MISMATCH
    val view: MutableList<out Fruit> = fruit.all()
}

class Store(val crate: Crate<out Fruit>)

fun callsOnOneVariableShareTheirUnknown(a: Crate<out Fruit>, b: Crate<out Fruit>, store: Store) {
    a.add(a.last())
    a.all().add(a.last())
    with(a) { add(last()) }
    a.add(b.last()) // error: MEMBER_PROJECTED_OUT
    a.swap(a) // error: ARGUMENT_TYPE_MISMATCH
    pair(a, a) // error: ARGUMENT_TYPE_MISMATCH
    store.crate.add(store.crate.last()) // error: MEMBER_PROJECTED_OUT
    val taken = a.last()
    a.add(taken) // error: MEMBER_PROJECTED_OUT
}

fun typeParametersNameTheUnknown(fruit: Crate<out Fruit>, any: Crate<Any>, unknown: Crate<*>) {
    copy(fruit, any)
    copy(any, fruit) // error: ARGUMENT_TYPE_MISMATCH
    repack(unknown) { it }
    repack(fruit) { Orange() } // error: RETURN_TYPE_MISMATCH
    same(wrapIn(Orange())).add(Orange())
}

fun aStarOnAnOutParameterIsItsBound(shelf: Shelf<*>, list: List<*>) {
    shelf.holds(Orange())
    shelf.holds("text") // error: ARGUMENT_TYPE_MISMATCH
    list.contains("text")
}

class Ledger<out T>(private var entry: T) {
    fun copyFrom(other: Ledger<@UnsafeVariance T>) {
        println(this.entry)
        println(other.entry) // error: INVISIBLE_REFERENCE
    }
}

fun <T> sinkOf(item: T): MutableList<in T> = mutableListOf()
fun <T> exactly(list: MutableList<T>) = list
fun openProjection() {
    val list = exactly(sinkOf("text"))
    list.add(1)
}
