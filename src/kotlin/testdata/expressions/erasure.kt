open class Animal
class Dog : Animal()
interface Holder<T>
interface Tagged
interface Two<A, B>
class Box<T> : Holder<T>
class MaybeBox<T> : Holder<T?>
class Swapped<A, B> : Two<B, A>
class Twins<T> : Two<T, T>

fun implied(exact: Holder<Animal>, maybe: Holder<Animal?>, out: Holder<out Animal>, mixed: Two<Animal, Dog>, same: Two<Dog, Dog>) {
    exact is Box<Animal>
    exact is Box<out Any>
    exact is Box<Dog> // error: CANNOT_CHECK_FOR_ERASED
    exact is MaybeBox<Animal> // error: CANNOT_CHECK_FOR_ERASED
    maybe is MaybeBox<Animal>
    out is Box<out Animal>
    out is Holder<Animal> // error: CANNOT_CHECK_FOR_ERASED
    mixed is Swapped<Dog, Animal>
    mixed is Swapped<Animal, Dog> // error: CANNOT_CHECK_FOR_ERASED
    mixed is Twins<Animal> // error: CANNOT_CHECK_FOR_ERASED
    same is Twins<Dog>
    if (exact is Tagged) exact is Box<Animal>
}
