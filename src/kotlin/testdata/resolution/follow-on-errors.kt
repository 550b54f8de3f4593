fun unresolvedNames(numbers: List<Int>) {
    val missing = nowhere() // error: UNRESOLVED_REFERENCE
    missing.anything()
    println(missing)
    listOf(missing) // error: CANNOT_INFER_PARAMETER_TYPE
    numbers.summ { it + 1 } // error: UNRESOLVED_REFERENCE
}

fun unresolvedTypes(one: Missing, many: List<Missing>) { // error: UNRESOLVED_REFERENCE
    one.anything() // error: UNRESOLVED_REFERENCE
    many.size
    many.first() // error: CANNOT_INFER_PARAMETER_TYPE, UNRESOLVED_REFERENCE_WRONG_RECEIVER
    if (one is String) one.length
}
