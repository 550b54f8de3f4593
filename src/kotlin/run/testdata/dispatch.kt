open class Animal
class Dog : Animal()

open class Shelter<T> {
    open fun <S : T> admit(resident: S) = "any"
    open fun count(n: Int) = "Int"
    open fun count(n: Int?) = "Int?"
    private fun secret() = "base"
    fun reveal() = secret()
}

class Kennel : Shelter<Dog>() {
    override fun <S : Dog> admit(resident: S) = "dog"
    override fun count(n: Int?) = "overridden Int?"
    fun secret() = "derived"
}

interface Left { fun side() = "left" }
interface Right { fun side() = "right" }

class Both : Left, Right {
    override fun side() = super<Left>.side() + super<Right>.side()
}

open class Walker { fun move(steps: Int) = "walked $steps" }
interface Mover { fun move(steps: Int): String }
class Hiker : Walker(), Mover

class Increment : (Int) -> Int {
    override fun invoke(n: Int) = n + 1
}

class Tally<T> : HashSet<T>() {
    var added = 0

    override fun add(element: T): Boolean {
        added++
        return super.add(element)
    }
}

class Words : AbstractList<String>() {
    override val size = 1
    override fun get(index: Int) = "word"
    override fun contains(element: String) = element.isEmpty()
}

data class Link(val next: Link?)

context(prefix: String)
fun labelled(value: Any) = prefix + value

fun main() {
    val shelter: Shelter<Dog> = Kennel()
    println("${shelter.admit(Dog())} ${shelter.count(1)} ${shelter.count(null)} ${shelter.reveal()}")
    println("${Both().side()} ${(Hiker() as Mover).move(2)} ${listOf(1).map(Increment())}")
    println(Tally<Int>().apply { addAll(listOf(1, 1, 2)) }.added)
    val anything: List<Any> = Words()
    println("${"" in anything} ${1 in anything}")
    val chain = (1..2000).fold(Link(null)) { next, _ -> Link(next) }
    println("${chain.toString().length} ${chain.hashCode()} ${chain == chain.copy()}")
    println(context("n=") { labelled(1) })
}
