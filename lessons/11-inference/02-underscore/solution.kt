open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

fun <A : Animal, K> pens(
    keys: List<K>,
): Map<K, MutableList<A>> =
    keys.associateWith { mutableListOf() }

val baskets = pens<Cat, _>(listOf(1, 2))
val kennels = pens<Dog, _>(listOf("north", "south"))

fun main() {
    println(kennels.keys)
}
