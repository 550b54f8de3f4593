import { describe, expect, test } from 'vitest';
import { check, fixesFor } from '../../service';
import { MARKED_FILES } from '../../testdata/files';
import { ANIMALS, FRUIT } from '../test-programs';

const errorsIn = (text) => check(text).filter(({ severity }) => severity === 'error');

function fixes(text, code?) {
  const problem = code ? check(text).find((each) => each.code === code) : errorsIn(text)[0];
  return fixesFor(text, problem);
}

const titles = (text) => fixes(text).map(({ title }) => title);

describe('the first fix', () => {
  test.each([
    ['adds out', 'class Box<T>(val item: T)\nfun f(b: Box<Dog>): Box<Animal> = b', 'Box<out T>('],
    ['adds in', 'interface Sink<T> { fun put(item: T) }\nfun f(s: Sink<Animal>): Sink<Dog> = s', 'Sink<in T>'],
    [
      'adds two modifiers',
      'interface M<A, B> { fun map(a: A): B }\nfun f(m: M<Animal, Dog>): M<Dog, Animal> = m',
      'M<in A, out B>',
    ],
    ['changes a modifier', 'interface Sink<out T> { fun put(item: T) }', 'Sink<in T>'],
    ['removes a modifier', 'interface Box<out T> { fun put(item: T); fun get(): T }', 'interface Box<T>'],
    ['turns var into val', 'class Box<out T>(var item: T)', '(val item: T)'],
    ['projects out', 'fun show(a: Array<Animal>) = a[0]\nfun f(d: Array<Dog>) = show(d)', 'a: Array<out Animal>'],
    [
      'projects in',
      'fun fill(l: MutableList<Dog>) = l.add(Dog())\nfun f(a: MutableList<Animal>) = fill(a)',
      'MutableList<in Dog>',
    ],
    ['projects inside', 'fun f(l: List<Array<Dog>>): List<Array<Animal>> = l', 'List<Array<out Animal>>'],
    ['turns a projection round', 'fun f(l: MutableList<out Dog>) = l.add(Dog())', 'MutableList<in Dog>'],
    ['uses the read-only type', 'fun f(d: MutableList<Dog>) { val a: MutableList<Animal> = d }', 'a: List<Animal>'],
    ['uses the read-only type in a member', 'class Pack<out T>(val all: MutableList<T>)', 'all: List<T>'],
    ['adds a bound', 'class Pen<T : Animal>\nfun <T> f(pen: Pen<T>) {}', 'fun <T : Animal>'],
    ['adds a recursive bound', 'fun <T> max(a: T, b: T) = if (a > b) a else b', '<T : Comparable<T>>'],
    [
      'adds the bound that has the member',
      'open class Pet(val name: String)\nfun <T> f(pet: T) = pet.name',
      '<T : Pet>',
    ],
    ['corrects a declared type', 'fun name(): Int = "Rex"', 'name(): String'],
    [
      'corrects a supertype with its overrides',
      'interface S<in T> { fun put(t: T) }\nclass D : S<Dog> { override fun put(t: Dog) {} }\nfun f(s: S<Animal>) = s.put(Cat())\nval x = f(D())',
      'S<Animal> { override fun put(t: Animal)',
    ],
    [
      'corrects an override',
      'interface A { fun pet(): Dog }\nclass B : A { override fun pet(): Animal = Dog() }',
      'override fun pet(): Dog',
    ],
    [
      'keeps a type with a type parameter',
      'fun same(a: Animal): Animal = a\nval dog: Dog = same(Dog())',
      'fun <T : Animal> same(a: T): T',
    ],
    ['uses a star in a test', 'fun f(x: Any) = x is Map<String, Dog>', 'is Map<*, *>'],
    ['uses a star for a raw type', 'fun f(x: List) = x', 'List<*>'],
    [
      'makes it inline and reified',
      'private infix fun <T> T.isLike(x: Any) = x is T',
      'private inline infix fun <reified T>',
    ],
    [
      'makes the caller reified too',
      'fun <T> a(x: Any) = x is T\nfun <U> b(x: Any) = a<U>(x)',
      'inline fun <reified U> b',
    ],
    ['drops a conflicting projection', 'fun f(l: List<in Dog>) {}', 'List<Dog>'],
    ['drops variance on a function', 'fun <out T> f(t: T) = t', 'fun <T> f'],
    [
      'names one of two erased overloads',
      'fun f(l: List<Dog>) {}\nfun f(l: List<Cat>) {}',
      '@JvmName("fOfDog")\nfun f',
    ],
  ])('%s', (_name, code, expected) => {
    const [first] = fixes(ANIMALS + code);
    expect(first.source).toContain(expected);
    expect(errorsIn(first.source)).toEqual([]);
  });
});

test('the more drastic fixes come later', () => {
  expect(titles('class Box<out T>(var item: T)')).toEqual([
    'Change `var item` to `val`',
    'Remove `out` from `T` in `Box`',
    'Make `item` private',
  ]);
});

test('a modifier comes with the edit that makes it legal', () => {
  const [first] = fixes(`${ANIMALS}class Box<T>(var item: T)\nfun f(b: Box<Dog>): Box<Animal> = b`).filter(
    ({ title }) => title.includes('then'),
  );
  expect(first.source).toContain('class Box<out T>(val item: T)');
});

test('a projection names the members that it costs', () => {
  const [first] = fixes(`${FRUIT}fun eat(crate: Crate<Fruit>) = crate.last()\nval x = eat(Crate<Orange>())`);
  expect(first).toMatchObject({
    title: 'Declare `crate` as `Crate<out Fruit>`',
    cost: expect.stringContaining('no more `add`'),
  });
});

test('a change that breaks other code is not offered alone', () => {
  const text = `${FRUIT}fun top(crate: Crate<Fruit>): Fruit { crate.add(Fruit()); return crate.last() }\nfun f(c: Crate<Orange>) = top(c)`;
  expect(titles(text)).toContain('Declare `c` as `Crate<Fruit>`');
  expect(titles(text).join()).not.toMatch(/out Fruit|`out`/);
});

test('other errors may stay', () => {
  const [first] = fixes('class Box<out T>(var item: T)\nval n: Int = missing');
  expect(errorsIn(first.source).map(({ code }) => code)).toEqual(['UNRESOLVED_REFERENCE']);
});

test('the hint that a parameter could be variant has its fix', () => {
  expect(fixes('class Box<T>(val item: T)', 'CAN_BE_VARIANT')[0].source).toBe('class Box<out T>(val item: T)');
});

test('a problem that the text does not have gets nothing', () => {
  expect(fixesFor('val a = 1', { start: 3, code: 'TYPE_MISMATCH' })).toEqual([]);
});

describe('a paste', () => {
  test('is wrapped in main, with its comments and the variables that only it uses', () => {
    const text =
      'val limit = 3\nfun allowed() = limit\n\nval names = mutableListOf("a")\n// grow\nnames.add("b") // two\nval last = names.last()\nprintln(last)\n';
    expect(fixes(text)).toMatchObject([
      {
        title: 'Wrap the statements in `main`',
        source:
          'val limit = 3\nfun allowed() = limit\n\nfun main() {\n    val names = mutableListOf("a")\n    // grow\n    names.add("b") // two\n    val last = names.last()\n    println(last)\n}\n',
      },
    ]);
  });

  test('joins a main that is there', () => {
    expect(fixes('println(1)\nfun main() {\n    println(2)\n}\n')[0].source).toBe(
      'fun main() {\n    println(1)\n    println(2)\n}\n',
    );
  });

  test('is wrapped even if that brings its errors to light', () => {
    expect(errorsIn(fixes('println(missing)')[0].source).map(({ code }) => code)).toEqual(['UNRESOLVED_REFERENCE']);
  });

  test('keeps the value of a raw string', () => {
    expect(fixes('println("""a\nb""")')[0].source).toContain('"""a\nb"""');
  });

  test('gets straight quotes and plain spaces at once, but not inside strings', () => {
    const [fix] = fixes('val\u00a0a = “x”\nval\u200b b = "“kept”"\nval c = ‘c’');
    expect(fix.source).toBe('val a = "x"\nval b = "“kept”"\nval c = \'c\'');
  });
});

test('no fix in the marked files casts, suppresses or adds an error', () => {
  const escapes = (text) => text.match(/\bas\b|@Suppress|@UnsafeVariance|!!/g)?.length ?? 0;
  let count = 0;
  for (const [, text] of MARKED_FILES.filter(([name]) => /varian|project|bound|reified/.test(name))) {
    const errors = errorsIn(text);
    for (const { source, cost } of errors.slice(0, 2).flatMap((error) => fixesFor(text, error))) {
      expect(escapes(source)).toBeLessThanOrEqual(escapes(text));
      expect(errorsIn(source).length).toBeLessThan(errors.length);
      expect(cost).toMatch(/\.$/);
      count++;
    }
  }
  expect(count).toBeGreaterThan(5);
});
