typealias Failure = IllegalStateException

fun <T : Throwable> erased() { try {} catch (e: T) {} } // error: TYPE_PARAMETER_IN_CATCH_CLAUSE
inline fun <reified T : Throwable> kept() { try {} catch (e: T) {} }

fun parameters() {
    try {} catch (e: Failure) {}
    try {} catch (_: Throwable) {}
    try {} catch (e: String) {} // error: THROWABLE_TYPE_MISMATCH
    try {} catch (e: Exception?) {} // error: THROWABLE_TYPE_MISMATCH
    try {} catch (e: Nothing) {} // error: THROWABLE_TYPE_MISMATCH
    try {} catch (e: Exception = Exception()) {} // error: CATCH_PARAMETER_WITH_DEFAULT_VALUE
    try {} catch (val e: Exception) {} // error: VAL_OR_VAR_ON_CATCH_PARAMETER
}
