open class Fruit(val name: String)
open class CitrusFruit(name: String) : Fruit(name)
class Orange : CitrusFruit("orange")
class Apple : Fruit("apple")

fun menu(dishes: Array<Fruit>): String =
    dishes.joinToString { it.name }

fun serve(vararg fruit: Fruit) {
    println(menu(arrayOf(*fruit)))
}

fun main() {
    serve(Apple(), Orange())
    val oranges = arrayOf(Orange(), Orange())
    serve(*oranges)
}
