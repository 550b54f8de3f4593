enum class Size { S, M, L }
sealed interface Pet
class Dog(val loud: Boolean) : Pet
object Cat : Pet

fun exhaustive(size: Size, maybe: Size?, pet: Pet, flag: Boolean, count: Int) {
    when (size) { Size.S -> {} } // error: NO_ELSE_IN_WHEN
    when (maybe) { Size.S, Size.M, Size.L -> {} } // error: NO_ELSE_IN_WHEN
    when (pet) { is Dog -> {} } // error: NO_ELSE_IN_WHEN
    when (pet) { is Dog if pet.loud -> {}; Cat -> {} } // error: NO_ELSE_IN_WHEN
    when (flag) { true -> {} } // error: NO_ELSE_IN_WHEN
    when (count) { 1 -> {} }
    when { flag -> {} }
    val a = when (count) { 1 -> "one" } // error: NO_ELSE_IN_WHEN
    val b = when { flag -> 1 } // error: NO_ELSE_IN_WHEN
    val c = when (pet) { is Dog -> 1; Cat -> 2 }
    run { when (count) { 1 -> "one" } }
    val d: () -> Int = { when (count) { 1 -> 1 } } // error: RETURN_TYPE_MISMATCH
    val e = { when (count) { 1 -> 1 } }
}

fun <T : Pet> bounded(pet: T) {
    when (pet) { is Dog -> {} } // error: NO_ELSE_IN_WHEN
}

fun narrowed(any: Any) {
    if (any is Pet) when (any) { is Dog -> {} } // error: NO_ELSE_IN_WHEN
    if (any is Boolean) when (any) { true -> {} } // error: NO_ELSE_IN_WHEN
}

fun shapes(size: Size, pet: Pet, flag: Boolean, count: Int) {
    when (count) {
        else -> {} // error: ELSE_MISPLACED_IN_WHEN
        1 -> {}
    }
    when (count) {
        else if flag -> {}
        else -> {}
    }
    when { flag, !flag -> {} } // error: COMMA_IN_WHEN_CONDITION_WITHOUT_ARGUMENT
    when { flag if count > 0 -> {} } // error: WHEN_GUARD_WITHOUT_SUBJECT
    when { is Dog -> {} } // error: EXPECTED_CONDITION
    when { in 1..2 -> {} } // error: EXPECTED_CONDITION
    when (count) { 1, 2 if flag -> {} } // error: COMMA_IN_WHEN_CONDITION_WITH_WHEN_GUARD
    when (var x = count) { else -> {} } // error: ILLEGAL_DECLARATION_IN_WHEN_SUBJECT
    when (val x: Int) { else -> {} } // error: ILLEGAL_DECLARATION_IN_WHEN_SUBJECT
    when (size) { is Size.S -> {}; else -> {} } // error: IS_ENUM_ENTRY
    when (count) { "one" -> {}; else -> {} } // error: INCOMPATIBLE_TYPES
    when (count) { count > 1 -> {}; else -> {} } // error: CONFUSING_BRANCH_CONDITION_ERROR, INCOMPATIBLE_TYPES
    when (count) { is String -> {}; else -> {} } // error: IMPOSSIBLE_IS_CHECK_ERROR
    when (flag) { count > 1 -> {}; else -> {} } // error: CONFUSING_BRANCH_CONDITION_ERROR
    when (flag) { (count > 1) -> {}; else -> {} }
    when (flag) { count == 1 -> {}; else -> {} } // error: CONFUSING_BRANCH_CONDITION_ERROR
    when (flag) { count in 1..2 -> {}; else -> {} } // error: CONFUSING_BRANCH_CONDITION_ERROR
    when (flag) { pet is Dog -> {}; else -> {} } // error: CONFUSING_BRANCH_CONDITION_ERROR
    when (flag) { flag && flag -> {}; else -> {} } // error: CONFUSING_BRANCH_CONDITION_ERROR
    when (flag) { !flag -> {}; else -> {} }
    when (count) { count + 1 -> {}; else -> {} }
}

fun conditionals(flag: Boolean) {
    val a = if (flag) 1 // error: INVALID_IF_AS_EXPRESSION
    val b = if (flag) 1 else if (!flag) 2 // error: INVALID_IF_AS_EXPRESSION
    println(if (flag) 1) // error: INVALID_IF_AS_EXPRESSION
    if (flag) 1 else if (!flag) 2
    run { if (flag) 1 }
    val c: Int = run { if (flag) 1 } // error: RETURN_TYPE_MISMATCH
    val d = if (flag) { if (!flag) 1 } else 2 // error: INVALID_IF_AS_EXPRESSION
    val e = when { else -> if (flag) 1 } // error: INVALID_IF_AS_EXPRESSION
    val f = try { if (flag) 1 } finally {} // error: INVALID_IF_AS_EXPRESSION
    val g = if (flag) else 2 // error: INVALID_IF_AS_EXPRESSION
}

fun expressionBody(flag: Boolean) = if (flag) println() // error: INVALID_IF_AS_EXPRESSION
