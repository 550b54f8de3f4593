import { describe, expect, it } from 'vitest';
import { outline } from './outline';

describe('outline', () => {
  it('ignores layout, comments and backticks', () => {
    expect(outline('val  x=`f`( 1 ); // g(2)\n/* h(3) */').tokens).toEqual(outline('val x = f(1)').tokens);
  });

  it('gives each declaration its own tokens and supertypes', () => {
    expect(outline('open class A\nclass B<T> : A(), p.I<T>\nfun f() = 1').declarations).toMatchObject([
      { name: 'A', generic: false, supertypes: [] },
      { name: 'B', generic: true, supertypes: ['A', 'I'] },
      { name: 'f', kind: 'function', tokens: ['fun', 'f', '(', ')', '=', '1'] },
    ]);
  });

  it.each([
    ['fun f(x: Any) = x as String', ['cast']],
    ['fun f(x: Any) = x as? List<String>', ['cast']],
    ['fun <T> f(x: Any) = x as? T', ['cast']],
    ['fun f(x: Any) = String::class.java.cast(x)', ['cast']],
    ['fun f(x: Any) = "${x as Int}"', ['cast']],
    ['@file:Suppress("TYPE_MISMATCH")', ['suppress']],
    ['import kotlin.Suppress as Hush', ['suppress']],
    ['@Suppress("UNCHECKED_CAST", "TYPE_MISMATCH") fun f() {}', ['suppress']],
    ['interface I<out T> { fun f(x: @UnsafeVariance T) }', ['unsafeVariance']],
    ['fun f(): Int = if (true) TODO() else 1', ['todo']],
    ['fun f(): Int = throw Exception()', ['bailOut']],
    ['fun f(): Int = error("no")', ['bailOut']],
    ['fun f(): Int = f()', ['bailOut']],
    ['fun f(): Int { while (true) {} }', ['bailOut']],
    ['fun f(): Int = null!!', ['notNull']],
    ['fun f(x: Any) = x as? String ?: x as? List<*>', []],
    ['fun f(x: Int?) = x ?: throw Exception()', []],
    ['fun f(n: Int): Int = if (n > 0) f(n - 1) else 0', []],
    ['fun f(n: Int) = f("$n")\nfun f(s: String) = s', []],
    ['@Suppress("unused") val s = "x as TODO()" // as Int', []],
  ])('finds the shortcuts of %s', (text, kinds) => {
    expect(outline(text).shortcuts.map(({ kind }) => kind)).toEqual(kinds);
  });
});
