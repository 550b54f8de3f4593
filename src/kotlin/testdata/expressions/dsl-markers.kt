@DslMarker @Target(AnnotationTarget.CLASS, AnnotationTarget.TYPE) annotation class Html
@Html open class Tag
class Page : Tag() { var title = ""; fun body(build: Body.() -> Unit) {} }
class Body : Tag() { fun text() {} }
class Plain { fun plain(build: Plain.() -> Unit) {} }
fun Page.footer() {}
fun page(build: Page.() -> Unit) {}
fun marked(build: (@Html Plain).() -> Unit) {}

fun build() = page {
    body {
        text()
        body {} // error: DSL_SCOPE_VIOLATION
        footer() // error: DSL_SCOPE_VIOLATION
        title = "" // error: DSL_SCOPE_VIOLATION
        this@page.body {}
        with(Plain()) { text(); footer() } // error: DSL_SCOPE_VIOLATION
    }
    with(Plain()) { body {} }
    marked { footer() } // error: DSL_SCOPE_VIOLATION
}
