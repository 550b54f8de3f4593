import kotlin.contracts.*
import kotlin.experimental.ExperimentalTypeInference

@Deprecated("Use new") fun old() {}
@Deprecated("Use new", level = DeprecationLevel.ERROR) fun older() {}
@Deprecated("Use new", ReplaceWith("New"), DeprecationLevel.ERROR) class Ancient
@Deprecated("Use new", level = DeprecationLevel.HIDDEN) fun gone() {}
@Deprecated("Use new", level = DeprecationLevel.ERROR) val relic = 1
@Deprecated("Use new", level = DeprecationLevel.ERROR) object Fossil

fun deprecated(ancient: Ancient) { // error: DEPRECATION_ERROR
    old()
    older() // error: DEPRECATION_ERROR
    Ancient() // error: DEPRECATION_ERROR
    gone() // error: UNRESOLVED_REFERENCE
    relic // error: DEPRECATION_ERROR
    Fossil // error: DEPRECATION_ERROR
    ::older // error: DEPRECATION_ERROR
    "a".toUpperCase() // error: DEPRECATION_ERROR
    "a".capitalize()
    'a'.toInt()
    1.5.toByte() // error: DEPRECATION_ERROR
    listOf(1).sumBy { it }
    StringBuilder().appendln() // error: DEPRECATION_ERROR
}

@Deprecated("Use new", level = DeprecationLevel.ERROR) fun alsoOld() = older() // error: DEPRECATION_ERROR

@RequiresOptIn annotation class Risky
@RequiresOptIn(level = RequiresOptIn.Level.WARNING) annotation class Young
@Risky fun risky() {}
@Young fun young() {}
@Risky open class Lab { fun mix() {} }
@OptIn(Risky::class) fun lab(): Lab = Lab()
open class Tool { @Risky open fun use() {} }

fun careless(lab: Lab) { // error: OPT_IN_USAGE_ERROR
    risky() // error: OPT_IN_USAGE_ERROR
    young()
    Lab() // error: OPT_IN_USAGE_ERROR
    lab.mix() // error: OPT_IN_USAGE_ERROR
    lab() // error: OPT_IN_USAGE_ERROR
    @OptIn(Risky::class) risky()
    uintArrayOf(1u)
}

@Risky fun propagating() = risky()
@OptIn(Risky::class) class Careful { fun use() = risky() }
class Drill : Tool() { override fun use() {} } // error: OPT_IN_OVERRIDE_ERROR
class Saw : Tool() { @Risky override fun use() {} }

fun unmarked(value: Any?) { contract { returns() implies (value != null) } } // error: OPT_IN_USAGE_ERROR

@OptIn(ExperimentalContracts::class)
fun marked(value: Any?) { contract { returns() implies (value != null) } }
