import { describe, expect, test } from 'vitest';
import { completionsAt, definitionAt, hoverAt, inlayHints, parameterHintsAt } from '../../service';
import { ANIMALS, FRUIT, withCursor } from '../test-programs';

describe('hover', () => {
  test.each([
    ['an inferred variable', 'val do¦gs = mutableListOf(Dog())', 'val dogs: MutableList<Dog>', ''],
    [
      'a library type',
      'val dogs: Li¦st<Dog> = TODO()',
      'interface List<out E> : Collection<E>',
      '`E` is only given out',
    ],
    [
      'a generic call',
      'val dogs = lis¦tOf(Dog(), Cat())',
      'fun <T> listOf(vararg elements: T): List<T>',
      '`T` is `Animal`',
    ],
    ['a projected member', 'fun f(c: Crate<out Fruit>) = c.a¦dd(Orange())', 'fun add(item: T)', '`add(Nothing)`'],
    ['a smart cast', 'fun f(a: Animal) { if (a is Dog) println(¦a) }', 'a: Animal', 'smart cast to `Dog`'],
    ['a type parameter', 'class Pen<out ¦T : Animal>', '<out T : Animal>', 'only given out'],
    ['the parameter of a lambda', 'val x = listOf(Dog()).map { i¦t }', 'it: Dog', ''],
    ['a literal', 'val n: Long = ¦1', 'Long', ''],
  ])('on %s', (_name, code, declaration, note) => {
    const hover = hoverAt(...withCursor(ANIMALS + FRUIT + code));
    expect(hover.code).toBe(declaration);
    expect(hover.notes.join(' ')).toContain(note);
  });

  test('says nothing of a keyword or a comment', () => {
    expect(hoverAt(...withCursor('cl¦ass A'))).toBeNull();
    expect(hoverAt(...withCursor('fun f() { /* a¦ */ }'))).toBeNull();
  });
});

describe('definition', () => {
  test.each([
    ['class »Box<T>(val item: T)\nval b = Bo¦x(1)'],
    ['class Box<T>(val »item: T)\nval b = Box(1).it¦em'],
    ['class Box<»T>(val item: ¦T)'],
    ['val a = 1\nfun f(»a: Int) = ¦a'],
    ['fun f(a: Int) {}\nfun »f(a: String) {}\nval x = ¦f("")'],
  ])('%j', (marked) => {
    const [text, offset] = withCursor(marked.replace('»', ''));
    expect(definitionAt(text, offset)).toMatchObject({ own: { start: marked.indexOf('»') } });
  });

  test('of a library type is its real declaration', () => {
    const { library } = definitionAt(...withCursor('val l: Li¦st<Int> = TODO()'));
    expect(library.name).toBe('kotlin.collections.List');
    expect(library.text).toMatch(/^interface List<out E> : Collection<E> \{\n/);
    expect(library.text).toContain('\n    override fun contains(element: @UnsafeVariance E): Boolean\n');
  });
});

test.each([
  ['val dogs«: List<Dog>» = listOf(Dog())'],
  ['val n = 1\nval dog = Dog()\nval none = listOf<Dog>()'],
  ['class Box<T>(val item: T)\nval box = Box«<Dog>»(Dog())'],
  ['fun first(all: List<Dog>)«: Dog» = all[0]'],
  ['fun f() = println(listOf«<Animal>»(Dog(), Cat()).map { pet«: Animal» -> pet })'],
  ['fun f(all: MutableList<out Dog>) { for (dog«: Dog» in all) {} }'],
  ['val broken = missing()'],
])('inlay hints: %j', (marked) => {
  const text = ANIMALS + marked.replace(/«.*?»/g, '');
  const lastFirst = inlayHints(text).sort((a, b) => b.offset - a.offset);
  expect(
    lastFirst.reduce((shown, hint) => `${shown.slice(0, hint.offset)}«${hint.text}»${shown.slice(hint.offset)}`, text),
  ).toBe(ANIMALS + marked);
});

describe('completion', () => {
  const items = (code) => completionsAt(...withCursor(ANIMALS + FRUIT + code)).items;
  const names = (code) => items(code).map(({ name }) => name);

  test('after a bare dot blocks what is projected out, and says why', () => {
    const [add, last] = items('fun f(crate: Crate<out Fruit>) {\n    crate.¦\n    println()\n}');
    expect(add).toMatchObject({
      name: 'add',
      signature: '(Nothing)',
      blocked: true,
      note: expect.stringContaining('Cannot be called'),
    });
    expect(last).toMatchObject({ name: 'last', signature: '(): Fruit', blocked: false });
  });

  test('offers the extensions that fit the receiver', () => {
    expect(names('val x = listOf(1).¦')).toEqual(expect.arrayContaining(['size', 'map', 'sorted', 'sum', 'let']));
    expect(names('val x = listOf(Dog()).¦')).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/^(sorted|sum|uppercase|add)$/)]),
    );
  });

  test('follows smart casts and hides private members', () => {
    const offered = names(
      'class Pup(val age: Int, private val secret: Int) : Dog()\nfun f(a: Animal) { if (a is Pup) a.¦ }',
    );
    expect(offered).toContain('age');
    expect(offered).not.toContain('secret');
  });

  test('offers locals first, but not those declared later', () => {
    const offered = names('fun f(pet: Dog) { val prize = 1; p¦; val postponed = 2 }');
    expect(offered.slice(0, 2)).toEqual(['pet', 'prize']);
    expect(offered).toContain('println');
    expect(offered).not.toContain('postponed');
  });

  test('offers only types where a type goes', () => {
    expect(names('fun <Item> f(crate: Crate<¦>) {}')).toEqual(expect.arrayContaining(['out', 'in', 'Item', 'Fruit']));
    expect(names('fun mutate() {}\nval x: M¦')).toContain('MutableList');
    expect(names('fun mutate() {}\nval x: M¦')).not.toContain('mutate');
  });

  test('offers the entries of an enum', () => {
    expect(names('enum class Size { SMALL }\nval s = Size.¦')).toContain('SMALL');
  });

  test.each(['// crate.¦', 'val s = "a.¦"', 'val ne¦', 'val n = 1¦'])('offers nothing in %j', (code) => {
    expect(items(code)).toEqual([]);
  });
});

describe('parameter hints', () => {
  function active(code) {
    const { signatures, chosen } = parameterHintsAt(...withCursor(FRUIT + code));
    const { label, parameters, active } = signatures[chosen];
    return [label, label.slice(...parameters[active])];
  }

  test.each([
    ['fun f(c: Crate<in Orange>) { c.add(¦) }', 'add(item: Orange)', 'item: Orange'],
    ['fun g(a: Int, b: String = "") {}\nval x = g(listOf(1, 2).size, ¦', 'g(a: Int, b: String = …)', 'b: String = …'],
    ['fun g(a: Int, b: Int) {}\nval x = g(b = ¦1)', 'g(a: Int, b: Int)', 'b: Int'],
    ['class Box<T>(val item: T)\nval b = Box<Int>(¦)', 'Box(item: T)', 'item: T'],
    ['val l = listOf(1, 2, ¦3)', 'listOf(vararg elements: T): List<T>', 'vararg elements: T'],
  ])('%j', (code, label, parameter) => {
    expect(active(code)).toEqual([label, parameter]);
  });

  test('end with the parentheses, and do not reach into a lambda', () => {
    expect(parameterHintsAt(...withCursor('val x = listOf(1)¦'))).toBeNull();
    expect(parameterHintsAt(...withCursor('val x = listOf({ ¦ })'))).toBeNull();
  });
});

test('every query answers at the end of every prefix of a program', () => {
  const text = `${FRUIT}fun <T> f(c: Crate<out T>, n: Int = 1) = listOf(c).map { it.last() to "$n" }`;
  for (let end = 0; end <= text.length; end++) {
    for (const query of [hoverAt, definitionAt, parameterHintsAt]) expect(query(text.slice(0, end), end)).toBeDefined();
    expect(completionsAt(text.slice(0, end), end).start).toBeLessThanOrEqual(end);
  }
});
