import kotlin.properties.Delegates
import kotlin.reflect.KProperty

fun <T> note(text: String, value: T): T = value.also { println(text) }

val first = note("top level", 1)
const val LIMIT = 2 * 21

open class Base(label: String) {
    open val size = note("Base.size", 1)
    init { println("Base sees $label $size ${title()}") }
    open fun title(): String? = "base"

    companion object {
        init { println("Base.Companion") }
    }
}

class Derived(val own: String) : Base(note("argument", own)) {
    override val size = note("Derived.size", 2)
    constructor() : this("default") { println("secondary") }
    init { println("Derived sees $size") }
    override fun title(): String? = own

    companion object {
        const val NAME = "constant"
        init { println("Derived.Companion") }
    }
}

class NoPrimary {
    val made = note("property", 0)
    constructor(a: Int) { println("body $a") }
    constructor() : this(1) { println("outer body") }
}

object Registry {
    val names = note("Registry", mutableListOf<String>())
}

object Broken {
    val value: Int = error("no value")
}

enum class Level {
    LOW, HIGH;
    init { println("entry $name") }
}

class Logged(private var stored: Int) {
    operator fun getValue(owner: Any?, property: KProperty<*>) = note("get ${property.name}", stored)
    operator fun setValue(owner: Any?, property: KProperty<*>, value: Int) { stored = note("set $value", value) }
}

class Settings(values: Map<String, Any?>) {
    val host: String by values
    val costly by lazy { note("computed", host.length) }
    var watched by Delegates.observable(0) { property, old, new -> println("${property.name} $old->$new") }
    var positive by Delegates.vetoable(1) { _, _, new -> new > 0 }
    var logged by Logged(1)
    var alias by this::positive
    lateinit var late: String
    var trimmed = ""
        set(value) { field = value.trim() }
        get() = "<$field>"

    fun isReady() = ::late.isInitialized
}

fun main() {
    println("main $first $LIMIT ${Derived.NAME}")
    Derived()
    NoPrimary()
    Registry.names += "a"
    println(Registry.names)
    println(Level.HIGH)
    println(runCatching { Broken.value }.exceptionOrNull()?.let { "$it ${it.cause}" })
    val settings = Settings(mapOf("host" to "example"))
    println(settings.costly + settings.costly)
    settings.watched += 2
    settings.positive = -1
    settings.alias += 4
    settings.logged++
    settings.trimmed = " a "
    println("${settings.positive} ${settings.trimmed} ${settings.isReady()}")
    var local by Logged(7)
    println(++local)
    println(settings.late)
}
