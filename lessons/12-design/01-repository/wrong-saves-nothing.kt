interface Entity<out ID> {
    val id: ID
}

data class Dog(override val id: Int) : Entity<Int>
data class Cat(override val id: String) : Entity<String>

class Repository<ID, E : Entity<ID>> {
    private val rows = mutableMapOf<ID, E>()

    fun save(entity: E) {}
    fun find(id: ID): E? = rows[id]
}

fun main() {
    val dogs = Repository<Int, Dog>()
    dogs.save(Dog(7))
    println(dogs.find(7))
}
