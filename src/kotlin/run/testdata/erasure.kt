open class Animal
class Dog : Animal()
class Box<T>(var value: T)

interface Sink<T> {
    fun put(item: T)
}

class DogSink : Sink<Dog> {
    override fun put(item: Dog) {}
}

fun <T> same(value: T): T = value
fun <T> pretend(value: Any?): T = value as T
fun ignore(value: Any?) {}
fun Animal.feed() {}

fun case(name: String, action: () -> Unit) = println("$name: ${runCatching(action).exceptionOrNull()?.javaClass?.simpleName}")

fun main() {
    val dog = Box(Animal()) as Box<Dog>
    val text = Box(Animal()) as Box<String>
    val number = Box(Animal()) as Box<Int>
    val dogs = listOf(Animal()) as List<Dog>
    case("unused") { dog.value; Unit }
    case("variable") { val read = dog.value }
    case("wider variable") { val read: Animal = dog.value }
    case("Any") { ignore(number.value) }
    case("generic argument") { ignore(same(dog.value)) }
    case("stored again") { Box(Dog()).value = dog.value }
    case("receiver") { dog.value.hashCode() }
    case("wider extension") { dog.value.feed() }
    case("template") { ignore("a ${dog.value}") }
    case("template of a String alone") { ignore("${text.value}") }
    case("template of a String") { ignore("a ${text.value}") }
    case("template of an Int") { ignore("${number.value}") }
    case("equality") { ignore(text.value == "a") }
    case("equality of Ints") { ignore(number.value == 1) }
    case("is") { ignore(dog.value is Animal) }
    case("!!") { ignore((dog as Box<Dog?>).value!!) }
    case("?:") { ignore((dog as Box<Dog?>).value ?: Dog()) }
    case("if") { ignore(if (dogs.isEmpty()) Dog() else dog.value) }
    case("let") { dog.value.let { } }
    case("for") { for (each in dogs) { } }
    case("forEach") { dogs.forEach { _ -> } }
    case("library without a cast") { dogs.reversed().toSet().joinToString() }
    case("destructuring") { val (first) = dogs }
    case("lambda result") { ignore(run { dog.value }) }
    case("vararg") { ignore(listOf(dog.value, dog.value)) }
    case("bridge") { (DogSink() as Sink<Animal>).put(Animal()) }
    case("function type") { ({ _: Dog -> } as (Animal) -> Unit)(Animal()) }
    case("as T") { ignore(pretend<Dog>("text")) }
    case("as T, then read") { val read = pretend<Dog>("text") }
    case("null kept") { val read = pretend<String>(null) }
    case("null used") { pretend<String>(null).length }
    case("null unboxed") { val read = pretend<Int>(null) }
    case("Double as Int") { println(pretend<Int>(2.5) + 1) }
    case("Double as Int?") { val read = pretend<Int?>(2.5) }
    case("array cast") { arrayOf<Any>("a") as Array<String> }
    case("array store") { (arrayOf(Dog()) as Array<Animal>)[0] = Animal() }
    case("list of an array") { (listOf(Dog(), Dog()) as MutableList<Animal>)[0] = Animal() }
    case("sort") { (listOf(1, "a") as List<Int>).sorted() }
    println(runCatching { text.value.length }.exceptionOrNull()?.message)
    println(runCatching { same<Any>(1) as String }.exceptionOrNull()?.message)
    println(runCatching { same<Any?>(null) as Dog }.exceptionOrNull()?.message)
}
