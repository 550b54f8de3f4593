/** Programs that make a naive front end overflow its stack, or take exponential time or memory. */

const times = (count: number, line: (index: number) => string, separator = '\n'): string =>
  Array.from({ length: count }, (_, index) => line(index)).join(separator);
const nest = (depth: number, open: string, core: string, close: string): string =>
  open.repeat(depth) + core + close.repeat(depth);
const inMain = (body: string): string => `fun main() {\n${body}\n}`;

export interface HostileProgram {
  source: string;
  /** A `valid` program may be left unchecked but never rejected, and an `invalid` one never passed. */
  verdict: 'valid' | 'invalid';
}

const valid = (source: string): HostileProgram => ({ source, verdict: 'valid' });
const invalid = (source: string): HostileProgram => ({ source, verdict: 'invalid' });

export const HOSTILE_PROGRAMS: Readonly<Record<string, HostileProgram>> = {
  'more than 1 MB': valid(`// ${'x'.repeat(1 << 20)}`),
  'deep parentheses': valid(`val x = ${nest(50_000, '(', '1', ')')}`),
  'deep type arguments': valid(`val x: ${nest(5_000, 'List<', 'Int', '>')}? = null`),
  'deep lambdas': valid(`val x = ${nest(40, 'run { ', '1', ' }')}`),
  'deep overloaded calls': valid(`val x = ${nest(40, 'listOf(', '1', ')')}`),
  'deep overloads by lambda result': valid(`val x = ${nest(25, 'listOf(1).sumOf { ', 'it', ' }')}`),
  'deep loops': valid(inMain(`var x: Any? = 1\n${nest(40, 'while (x != null) { ', 'x = null', ' }')}`)),
  'deep try and finally': valid(inMain(`val x: Int\n${nest(40, 'try { } finally { ', 'x = 1', ' }')}`)),
  'deep compound assignments': valid(inMain(`var x = 0\n${nest(30, 'x += run { ', '', '; 1 }')}`)),
  'a long chain of operators': valid(`val x = ${times(20_000, () => '1', ' + ')}`),
  'a long chain of calls': valid(`val x = listOf(1)${'.map { it }'.repeat(250)}`),
  'a long chain of else-ifs': valid(`fun f(x: Int) = ${times(100, (i) => `if (x == ${i}) ${i} else`, ' ')} 0`),
  'a long chain of inferred types': valid(`${times(3_000, (i) => `fun f${i}() = f${i + 1}()`)}\nfun f3000() = 1`),
  'a long chain of subclasses': valid(
    `open class C0\n${times(300, (i) => `open class C${i + 1} : C${i}()`)}\nval x: C0 = C300()`,
  ),
  'many generic arguments': valid(`val x = mapOf(${times(500, (i) => `${i} to listOf("${i}")`, ', ')})`),
  'many branches': valid(`fun f(x: Any) = when (x) {\n${times(2_000, (i) => `${i} -> "${i}"`)}\nelse -> x }`),
  'many errors': invalid(times(5_000, (i) => `val x${i}: String = ${i}`)),
  'local types that double': valid(inMain(`val p0 = 1\n${times(40, (i) => `val p${i + 1} = p${i} to p${i}`)}`)),
  'top-level types that double': valid(`val p0 = 1\n${times(40, (i) => `val p${i + 1} = p${i} to p${i}`)}`),
  'members that double': valid(
    `class A<T> { val next: A<Pair<T, T>> = TODO() }\nval x = A<Int>()${'.next'.repeat(40)}`,
  ),
  'calls that double': valid(`fun <T> twice(x: T) = x to x\nval x = ${nest(40, 'twice(', '1', ')')}`),
  'aliases that double': valid(
    `typealias A0 = Int\n${times(40, (i) => `typealias A${i + 1} = Pair<A${i}, A${i}>`)}\nval x: A40? = null`,
  ),
  'supertypes that double': valid(
    `interface I0<T> { val x: T }\n${times(40, (i) => `interface I${i + 1}<T> : I${i}<Pair<T, T>>`)}\nfun f(i: I40<Int>) = i.x`,
  ),
  'stacked diamonds': valid(
    `interface D0 { fun f() {} }\n${times(40, (i) => `interface L${i} : D${i}; interface R${i} : D${i}; interface D${i + 1} : L${i}, R${i}`)}\nclass C : D40\nval x = C().f()`,
  ),
  'a common supertype without end': valid(
    'interface S<out T>\nclass A : S<A>\nclass B : S<B>\nval x = listOf(A(), B())',
  ),
  'cyclic classes': invalid('open class A : B()\nopen class B : A()\nval x: A = B()\nval y = x.missing'),
  'cyclic bounds': invalid('fun <A : B, B : A> f(a: A): B = a'),
  'cyclic aliases': invalid('typealias A = List<B>\ntypealias B = List<A>\nval x: A = listOf()'),
  'cyclic inferred types': invalid('fun f() = g()\nfun g() = f()\nval a = b\nval b = a'),
  'expansive inheritance': invalid(
    'interface N<in Z>\ninterface C<X> : N<N<C<C<X>>>>\nfun f(c: C<Int>): N<C<Int>> = c',
  ),
};
