// Bounds and inference
// How the compiler picks `T`, and when it cannot.

fun <T : Comparable<T>> larger(a: T, b: T): T = if (a > b) a else b

fun <T> either(a: T, b: T): T = a

class Dog

fun main() {
    // Put the cursor on a call, and open the Inference panel.
    println(larger(3, 7))
    println(larger("pear", "apple"))
    val number: Number = either(1, 2.5)

    larger<Dog>(Dog(), Dog()) // rejected
}
