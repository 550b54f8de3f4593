import java.util.*
import java.util.concurrent.*
import java.util.concurrent.atomic.*
import java.util.function.*

// A nullable argument makes the type argument nullable, unless an invariant type is expected.
fun readOnly(s: String?): Set<String> = Collections.singleton(s) // error: RETURN_TYPE_MISMATCH
fun invariant(s: String?): MutableSet<String> = Collections.singleton(s)
fun constructed(s: String?): AtomicReference<String> = AtomicReference(s)
fun projected(s: String?): CompletableFuture<out String> = CompletableFuture.completedFuture(s) // error: RETURN_TYPE_MISMATCH
fun passedThrough(s: String?): String = Objects.requireNonNull(s) // error: RETURN_TYPE_MISMATCH
fun wrapped(s: List<String?>): List<String> = Collections.unmodifiableList(s) // error: RETURN_TYPE_MISMATCH

enum class Color { RED }
class Pet(val age: Int?)
fun sorted(ages: MutableList<Int?>) = Collections.sort(ages) // error: ARGUMENT_TYPE_MISMATCH, CANNOT_INFER_PARAMETER_TYPE
fun byReference() = Comparator.comparing(Pet::age) // error: CANNOT_INFER_PARAMETER_TYPE, INAPPLICABLE_CANDIDATE
fun byLambda(): Comparator<Pet> = Comparator.comparing { it.age } // error: CANNOT_INFER_PARAMETER_TYPE, RETURN_TYPE_MISMATCH
fun colors(color: Color?) = EnumSet.of(color)

fun entryOf(type: Class<out Enum<*>>) = java.lang.Enum.valueOf(type, "RED")
fun entriesOf(type: Class<out Enum<*>>) = EnumSet.allOf(type)

fun platformParameter(cell: AtomicReference<*>) = cell.set(1) // error: ARGUMENT_TYPE_MISMATCH
fun inheritedParameter(list: ArrayList<out Number>) = list.add(1) // error: MEMBER_PROJECTED_OUT

fun reversed(): Comparator<String> = Comparator.comparing { it.length }.reversed() // error: CANNOT_INFER_PARAMETER_TYPE, UNRESOLVED_REFERENCE

// A star import does not hide the built-in `Function`, but still offers its own as a call.
fun builtIn(f: Function<Int>) {}
fun imported(f: Function<String, Int>) {} // error: WRONG_NUMBER_OF_TYPE_ARGUMENTS
fun converted() = Function<String, Int> { it.length }

fun setInHashMap(map: HashMap<String, *>) {
    map["a"] = 1 // error: MEMBER_PROJECTED_OUT
}

fun superWildcard(readOnly: List<Number>, mutable: MutableList<Number>, ints: List<Int>) {
    java.util.Collections.copy(mutable, ints)
    java.util.Collections.copy(readOnly, ints) // error: ARGUMENT_TYPE_MISMATCH
}
