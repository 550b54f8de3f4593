import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from './kotlin-tokens';

const textsOf = (code, ...kinds) =>
  tokenize(code).flatMap((tokens) => tokens.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => text));

test.each([
  ['interface F<in A, out B>', ['in', 'out']],
  ['val c: Crate<in (Int) -> Unit>', ['in']],
  ['class Wide<\n    out T,\n    in U : Any,\n>', ['out', 'in']],
  ['out', ['out']],
  ['for (x in xs) System.out.println(out)', []],
  ['when (x) {\n    in 1..2, in low..high -> 1\n    in Known -> 2\n}', []],
  ['fun f(a: Int, out: Writer) // <out T>', []],
])('variance in %j', (code, expected) => expect(textsOf(code, 'in', 'out')).toEqual(expected));

test('a modifier is a keyword only in front of a declaration', () => {
  expect(textsOf('data class A(val value: Int, val data: Int)', 'keyword')).toEqual(['data', 'class', 'val', 'val']);
});

test('comments nest, and raw strings span lines', () => {
  expect(textsOf('/* a /* b */\nval */ val s = """\nfun""" + 1', 'keyword', 'number')).toEqual(['val', '1']);
});

test('a template holds code, and an unclosed string ends with its line', () => {
  expect(textsOf('"a${f { "b" }}c" + "d\nval', 'string')).toEqual(['"a', '"b"', 'c"', '"d']);
});

test('the tokens of any text spell that text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'"\'`\\/*${}<,@1a \n📦', '"""', 'in', 'out'), maxLength: 40 });
  const spell = (code) =>
    tokenize(code)
      .map((tokens) => tokens.map((token) => token.text).join(''))
      .join('\n');
  fc.assert(
    fc.property(text, (code) => spell(code) === code),
    { seed: 1, numRuns: 500 },
  );
});
