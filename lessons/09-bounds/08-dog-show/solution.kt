open class Animal(val name: String)
class Dog(name: String) : Animal(name) {
    fun bark() = "$name: Woof!"
}
class Cat(name: String) : Animal(name)

fun <T : Animal, S : Comparable<S>> judge(
    entrants: List<T>,
    hallOfFame: MutableList<in T>,
    score: (T) -> S,
): T {
    var best = entrants.first()
    for (entrant in entrants) {
        if (score(entrant) > score(best)) best = entrant
    }
    println("${best.name} wins")
    hallOfFame.add(best)
    return best
}

fun main() {
    val dogs = listOf(Dog("Rex"), Dog("Fido"))
    val hall = mutableListOf<Animal>(Cat("Tom"))
    println(judge(dogs, hall) { it.name.length }.bark())
}
