open class Animal_N(val name: String, val age: Int)
class Dog_N(name: String, age: Int) : Animal_N(name, age)
class Cat_N(name: String, age: Int) : Animal_N(name, age)

interface Source_N<out T> {
    fun next(): T?
}

sealed interface Outcome_N<out T>
data class Found_N<T>(val value: T) : Outcome_N<T>
data object Missing_N : Outcome_N<Nothing>

class Pen_N<T : Animal_N>(private val size: Int) : Source_N<T> {
    private val animals = mutableListOf<T>()

    fun admit(animal: T): Boolean {
        if (animals.size >= size) return false
        animals.add(animal)
        return true
    }

    override fun next(): T? = animals.removeLastOrNull()

    fun find(test: (T) -> Boolean): Outcome_N<T> {
        val found = animals.firstOrNull(test)
        return if (found != null) Found_N(found) else Missing_N
    }
}

fun <T : Animal_N> move_N(from: Source_N<T>, to: Pen_N<in T>) {
    while (true) {
        val animal = from.next() ?: break
        to.admit(animal)
    }
}

fun describe_N(outcome: Outcome_N<Animal_N>): String = when (outcome) {
    is Found_N -> "${outcome.value.name} is here"
    Missing_N -> "nobody"
}

fun visit_N(): List<String> {
    val dogs = Pen_N<Dog_N>(2)
    val all = Pen_N<Animal_N>(4)
    dogs.admit(Dog_N("Rex", 3))
    move_N(dogs, all)
    println(describe_N(all.find { it.age > 2 }))
    return listOf(Dog_N("Bo", 1), Cat_N("Mia", 5)).filter { it.age > 0 }.map { it.name }
}

