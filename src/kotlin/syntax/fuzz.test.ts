import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from './lexer';
import { parse } from './parser';
import { KEYWORDS, PUNCTUATION } from './token';
import { walk } from './walk';

const PROGRAM = `@file:Suppress("A")
package a.b
import c.d as e
import f.*
typealias G<T> = suspend T.(x: Int) -> List<out T>?
enum class H(val i: Int = 1) : I by j { A(2) { override fun k() {} }, B; companion object }
sealed class L<in T, out U : Any> private constructor(vararg val m: U) : N<@O U>(1), P where T : Q {
    constructor() : this(*r, s = 'c') { init }
    init { val (t, _: Int) = u }
    @get:V var <W> W.x: W & Any get() = this!! ; private set(y) { field += y }
    val z by lazy { object : A {} }
}
fun interface B { fun c() }
inline fun <reified D> D?.e(f: () -> Unit = {}): Int {
    outer@ for ((g, h) in 1..<2 step 3) do { continue@outer } while (g !in h)
    val i = when (val j = k<D>(l) { m, (n, o) -> m }) { is P<*>, in q -> 1.5f; 0x1 if r -> -s[1]++; else -> null }
    try { throw T::class } catch (u: V) { super<W>.x ?: return 1 } finally { y as? Z }
    return if (a?.b == ::c) "d$e\${f + """g"""}" else fun(h) = h
}
`;

/** What is wrong with the result of parsing the text, which must never throw. */
function brokenPromises(text) {
  const { tree, diagnostics } = parse(text);
  const isInside = ({ start, end }, outer) => outer.start <= start && start <= end && end <= outer.end;
  const broken = diagnostics.filter((each) => !isInside(each, tree)).map(({ message }) => message);
  walk(tree, (node, parent) => {
    const isLoose = !parent || node.start === node.end || (node.kind === 'annotation' && parent.kind.endsWith('Type'));
    if (!isInside(node, isLoose ? tree : parent))
      broken.push(`${node.kind} in ${parent.kind} at ${text.slice(node.start, node.end)}`);
  });
  return broken;
}

test('the sample program is valid', () => expect(parse(PROGRAM).diagnostics).toEqual([]));

test('every prefix parses, with each span inside its parent', () => {
  const prefixes = Array.from(PROGRAM, (_, length) => PROGRAM.slice(0, length));
  expect(prefixes.flatMap(brokenPromises).slice(0, 3)).toEqual([]);
});

test('so does the program without any one token', () => {
  const damaged = tokenize(PROGRAM, []).map(({ start, end }) => PROGRAM.slice(0, start) + PROGRAM.slice(end));
  expect(damaged.flatMap(brokenPromises).slice(0, 3)).toEqual([]);
});

test('so does any sequence of tokens', () => {
  const words = [
    'a',
    '1',
    '"',
    '${',
    "'",
    '\n',
    'get',
    'by',
    'enum',
    'init',
    'constructor',
    'where',
    'catch',
    '“',
    '#',
  ];
  const soup = fc.array(fc.constantFrom(...KEYWORDS, ...PUNCTUATION, ...words), { maxLength: 25, size: 'max' });
  const starts = fc.constantFrom('', 'class A {', 'fun a() {', 'val a =', 'val a:');
  fc.assert(
    fc.property(starts, soup, (start, tokens) => {
      expect(brokenPromises([start, ...tokens].join(' '))).toEqual([]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
