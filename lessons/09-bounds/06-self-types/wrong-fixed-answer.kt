abstract class Builder<S : Builder<S>> {
    var name = ""
    abstract fun self(): S

    fun named(text: String): S {
        name = "Fido"
        return self()
    }
}

class DogBuilder : Builder<DogBuilder>() {
    override fun self() = this
    fun trained() = this
}

class CatBuilder : Builder<CatBuilder>() {
    override fun self() = this
}

fun main() {
    println(DogBuilder().named("Rex").trained().name)
}
