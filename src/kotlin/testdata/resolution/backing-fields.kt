class Basket {
    fun add(other: Basket) {
        items.add(1)
        other.items.add(weight + 1)
    }

    val items: List<Int>
        field = mutableListOf()
    val weight: Number
        field: Int = 1
    val label: String // error: INCONSISTENT_BACKING_FIELD_TYPE
        field = 1
    var count: Number // error: VAR_PROPERTY_WITH_EXPLICIT_BACKING_FIELD
        field = 1
}

fun outside(basket: Basket) = basket.items.add(1) // error: UNRESOLVED_REFERENCE
