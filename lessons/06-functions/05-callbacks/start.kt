open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

interface Consumer<in T> {
    fun consume(item: T)
}

interface Doorbell<in T> {
    fun onArrival(greet: (T) -> Unit)
}

interface Taxi<T> {
    fun collect(passenger: () -> T)
}

interface Salon<in T> {
    fun restyle(change: (T) -> T)
}

interface Census<T> {
    fun reportTo(clerk: Consumer<T>)
}
