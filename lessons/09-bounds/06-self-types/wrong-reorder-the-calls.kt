abstract class Builder<S : Builder<S>> {
    var name = ""
    abstract fun self(): S

    fun named(text: String): Builder<S> {
        name = text
        return this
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
    println(DogBuilder().trained().named("Rex").name)
}
