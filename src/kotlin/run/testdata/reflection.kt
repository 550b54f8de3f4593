import kotlin.reflect.KClass
import kotlin.reflect.cast
import kotlin.reflect.typeOf

open class Animal(var name: String = "animal") {
    class Tag
}

class Dog : Animal()

inline fun <reified T> isA(value: Any?) = value is T
inline fun <reified T> castOrNull(value: Any?) = value as? T
inline fun <reified T : Any> nameOf() = T::class.simpleName
inline fun <reified T> pairOf(a: T, b: T) = arrayOf(a, b)
inline fun <reified T> listType() = typeOf<List<T?>>()
fun <T : Any> create(type: KClass<T>): T = type.java.getDeclaredConstructor().newInstance()

fun main() {
    println(listOf(isA<String>("a"), isA<String>(null), isA<String?>(null), isA<List<Int>>(listOf("a")), isA<Array<Int>>(arrayOf("a"))))
    println("${castOrNull<Int>("a")} ${castOrNull<Number>(1)} ${nameOf<Dog>()} ${nameOf<MutableList<Int>>()} ${listType<Map<String, *>>()}")
    println(listOf(pairOf("a", "b"), pairOf(1, 2), intArrayOf(), arrayOf(arrayOf(Dog()))).map { it.javaClass.simpleName })
    val values = listOf(1, 2L, 'c', "s", 1.5, listOf(1), listOf(1, 2), mutableListOf(1), mapOf(1 to 2, 3 to 4), Dog(), Animal.Tag(), 1 to 2)
    for (value in values) println("${value::class} ${value::class.simpleName} ${value::class.qualifiedName} ${value.javaClass.name}")
    println("${Int::class.java} ${1.javaClass} ${Comparable::class.java} ${Dog::class.java.superclass} ${object {}::class.simpleName}")
    println("${listOf("a")::class == listOf(1)::class} ${Int::class == values[0]::class} ${Animal::class.isInstance(Dog())}")
    println("${create(Dog::class).name} ${create(Animal::class).name} ${runCatching { Dog::class.cast("a") }}")
    val name = Animal::name
    val dog = Dog()
    name.set(dog, "Rex")
    println("${name.name} ${name(dog)} ${dog::name.get()} $name ${::main.name} ${name == Animal::name}")
}
