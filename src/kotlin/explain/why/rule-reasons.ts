/** Why each of the simpler rules about generics exists. The diagnostic's own message says how it was broken. */
const ERASED_SIGNATURES = [
  'Type arguments are thrown away after compiling, so on the JVM `f(List<Int>)` and `f(List<String>)` are both `f(List)`.',
  'Two methods of one class cannot have the same signature there. A different name, or `@JvmName`, tells them apart.',
];
const NO_VALUE = [
  'A type parameter only names a type for the compiler. At run time it is gone, so it has no constructor, no companion and no value.',
  'Pass in what you need from it instead: a function such as `() -> T`, or an object that does the job.',
];
const ONE_CLASS = [
  'A type argument has to meet all the bounds at once, and no class can inherit from two unrelated classes.',
];

export const RULE_REASONS: Readonly<Record<string, readonly string[]>> = {
  ACCIDENTAL_OVERRIDE: ERASED_SIGNATURES,
  BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED: [
    'A type alias is only a shorter name. It is replaced by the type that it stands for, and only that type’s own bounds are checked.',
  ],
  BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER: [
    'The other type parameter could stand for any class, so the compiler could never be sure that some type meets both bounds.',
  ],
  CONFLICTING_JVM_DECLARATIONS: ERASED_SIGNATURES,
  CONFLICTING_OVERLOADS: [
    'A call is matched to a function by its arguments. Neither the result type nor the name of a type parameter can tell two functions apart.',
  ],
  CONFLICTING_PROJECTION: [
    'The class’s own modifier already limits it to one direction, and this projection asks for only the opposite one. Nothing would be left to use.',
    'If you do not care about the type argument, write `*`.',
  ],
  CONFLICTING_UPPER_BOUNDS: ONE_CLASS,
  CYCLIC_GENERIC_UPPER_BOUND: [
    'A bound says what a type parameter is at least. Following these bounds only leads back to the start.',
  ],
  EXPANSIVE_INHERITANCE: [
    'Each step up to a supertype would make the type longer, so a subtype question about it might never end.',
  ],
  EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS: [
    '`null` has no class. A plain `T` may stand for a type such as `String?`, so its values may be `null` too.',
    'The bound `T : Any` rules that out.',
  ],
  FINAL_UPPER_BOUND: [
    'A final class has no subclasses, so there is nothing for a caller to choose. The class itself would do as well as the type parameter.',
  ],
  FINITE_BOUNDS_VIOLATION: [
    'A `*` stands for something within the parameter’s bound. Here that bound leads back to the same `*`, so spelling it out would never end.',
    'Naming the unknown with one more type parameter breaks the circle.',
  ],
  GENERIC_THROWABLE_SUBCLASS: [
    '`catch` looks at the class at run time, when type arguments are gone, so it could not tell one of these exceptions from another.',
  ],
  IMPOSSIBLE_IS_CHECK_ERROR: [
    'The test looks at the object itself, and no object can have both the type that is already known and the type that is asked for.',
  ],
  INCONSISTENT_TYPE_PARAMETER_VALUES: [
    'At run time a class has each inherited method only once, so it cannot implement one interface for two different type arguments.',
  ],
  INAPPLICABLE_LATEINIT_MODIFIER: [
    '`lateinit` uses `null` to mean “not set yet”, so the type must be one that can never be `null`. For a type parameter, that takes a bound such as `T : Any`.',
  ],
  ONLY_ONE_CLASS_BOUND_ALLOWED: ONE_CLASS,
  OVERLOAD_RESOLUTION_AMBIGUITY: [
    'The compiler picks the most specific of the functions that accept these arguments. Here none is more specific than the rest, and the expected result does not break the tie.',
  ],
  PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE: [
    'A projection says “some type, I don’t know which”. A class has to know exactly what it inherits, or it could not implement the members.',
    'Name a real type here, or give the class a type parameter of its own and pass that on.',
  ],
  PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT: [
    'A projection says “some type, I don’t know which”. A call has to pick one real type for each type parameter.',
    'The variable that holds the result may still have a projected type.',
  ],
  REDUNDANT_PROJECTION: [
    'A modifier on the class’s declaration applies to every use of the class, so repeating it here changes nothing.',
  ],
  REIFIED_TYPE_FORBIDDEN_SUBSTITUTION: [
    'A `reified` type parameter is replaced by a real class at each call, and this type has no class at run time.',
  ],
  REIFIED_TYPE_PARAMETER_NO_INLINE: [
    '`reified` works by copying a function’s body to each call, where the type argument is known. Only an `inline` function is copied like that.',
  ],
  TYPE_PARAMETER_IS_NOT_AN_EXPRESSION: NO_VALUE,
  TYPE_PARAMETER_ON_LHS_OF_DOT: NO_VALUE,
  VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED: [
    '`out` and `in` say how two types made from one class, such as `Box<Dog>` and `Box<Animal>`, are related. Only a class or an interface makes such types.',
    'To accept more, put the projection on the type that uses the parameter: `Box<out T>`.',
  ],
  WRONG_NUMBER_OF_TYPE_ARGUMENTS: [
    'Each type parameter needs exactly one type argument. In a type, `*` stands for one that you do not know. In a call, `_` leaves one to be inferred.',
  ],
};
