open class Animal(val name: String)
class Dog(name: String) : Animal(name)
class Cat(name: String) : Animal(name)

class Clinic<in T : Animal> {
    private val patients = mutableListOf<T>()

    fun treat(patient: T) { patients.add(patient) }
    fun lastPatient(): Animal? = patients.lastOrNull()
}

fun main() {
    val clinic = Clinic<Animal>()
    clinic.treat(Cat("Tom"))
    val forDogs: Clinic<Dog> = clinic
    println(forDogs.lastPatient() is Dog)
}
