import { describe, expect, test } from 'vitest';
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_TREE_HEIGHT } from './limits';
import { LineMap } from './lines';
import { parse, parseType } from './parser';
import { forEachChild, pathAt } from './walk';

/** The tree as nested text: a leaf is its source, and any other node is `kind(children)`. */
function outline(node, text) {
  const children = [];
  forEachChild(node, (child) => children.push(outline(child, text)));
  if (['argument', 'typeArgument'].includes(node.kind) && children.length === 1) return children[0];
  if (children.length === 0) return text.slice(node.start, node.end);
  return `${node.operator ?? node.kind}(${children.join(', ')})`;
}

function statements(code) {
  const text = `fun f() {\n${code}\n}`;
  const { tree, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  return { text, list: tree.declarations[0].body.statements };
}

function shape(code) {
  const { text, list } = statements(code);
  return list.map((statement) => outline(statement, text)).join(' ; ');
}

function faults(text) {
  const lines = new LineMap(text);
  return parse(text).diagnostics.map(({ start, code }) => `${lines.positionAt(start).line} ${code}`);
}

describe('expressions', () => {
  test.each([
    ['a + b * c - d', '-(+(a, *(b, c)), d)'],
    ['a || b && c == d < e', '||(a, &&(b, ==(c, <(d, e))))'],
    ['a ?: b to c..<d', '?:(a, infix(b, ..<(c, d)))'],
    ['-a!! as T ?: b', '?:(cast(-(notNull(a)), T), b)'],
    ['a !in b && c !is T', '&&(!in(a, b), is(c, T))'],
    ['!inside', '!(inside)'],
    ['1..2', '..(1, 2)'],
    ['1.e', 'member(1)'],
    ['a?.b(c)[d]++', '++(index(call(member(a), c), d))'],
    ['a.(f)(b)', 'call(parenthesized(f), a, b)'],
  ])('%s', (code, expected) => expect(shape(code)).toBe(expected));

  test.each([
    ['f<A, B>(c)', 'call(f, A, B, c)'],
    ['f<A> { }', 'call(f, A, lambda({ }))'],
    ['f(a < b, c >= d)', 'call(f, <(a, b), >=(c, d))'],
    ['a < b || c > d', '||(<(a, b), >(c, d))'],
    ['List<Int>?::size', 'reference(name(Int))'],
    ['f<List<*>>()', 'call(f, namedType(*))'],
  ])('`<` in %s', (code, expected) => expect(shape(code)).toBe(expected));

  test.each([
    ['a\n- b', 'a ; -(b)'],
    ['(a\n- b)', 'parenthesized(-(a, b))'],
    ['a\n.b\n?.c\n?: d\n&& e', '&&(?:(member(member(a)), d), e)'],
    ['f\n(a)', 'f ; parenthesized(a)'],
    ['f\n{ }', 'f ; lambda({ })'],
    ['f()\n{ }', 'call(f, lambda({ }))'],
    ['return\na', 'return ; a'],
    ['if (a) b;\nelse c', 'if(a, block(b), block(c))'],
    [
      'when { a -> if (b) c\nelse -> d }',
      'when(whenBranch(valueCondition(a), block(if(b, block(c)))), whenBranch(block(d)))',
    ],
  ])('line breaks in %j', (code, expected) => expect(shape(code)).toBe(expected));

  test('soft keywords are names wherever they are not modifiers', () => {
    expect(shape('data + open(value)\nget = set')).toBe('+(data, call(open, value)) ; =(get, set)');
  });

  test('a branch that is a soft keyword does not modify the next declaration', () => {
    expect(shape('if (a) b else value\nval c = d')).toBe('if(a, block(b), block(value)) ; property(d)');
  });

  test('a `when` branch may have a guard', () => {
    const [{ branches }] = statements('when (a) { is B if c -> d }').list;
    expect(branches[0].guard.name.text).toBe('c');
  });

  test.each([
    ['"a$b.c${d}\\n\\$"', ['a', 'name', '.c', 'name', '\n$']],
    ['$$"$a $$b $$$c"', ['$a ', 'name', ' $', 'name']],
    ['"""a\\n"$this""""', ['a\\n"', 'this', '"']],
    ['"${ "${ { 1 }() }" }"', ['string']],
  ])('the parts of %s', (code, expected) => {
    expect(statements(code).list[0].parts.map((part) => part.kind ?? part)).toEqual(expected);
  });

  test.each([
    ['0xFF_FFuL', { value: 65535n, unsigned: true, long: true }],
    ['0b101', { value: 5n, unsigned: false }],
    ['1_0.5e-1f', { value: 1.05, single: true }],
    ["'\\u0041'", { value: 65 }],
  ])('the literal %s', (code, expected) => expect(statements(code).list[0]).toMatchObject(expected));
});

describe('types', () => {
  test.each([
    ['A.(b: B) -> (C) -> D', 'functionType(A, B, functionType(C, D))'],
    ['(() -> A)?', 'nullableType(functionType(A))'],
    ['@X (A) -> B', 'functionType(annotation(X), A, B)'],
    ['Outer<in A>.Inner<*>', 'namedType(A, *)'],
    ['T & Any', 'intersectionType(T, Any)'],
  ])('%s', (text, expected) => {
    const { tree, diagnostics } = parseType(text);
    expect([outline(tree, text), diagnostics]).toEqual([expected, []]);
  });

  test('only the library may write a platform type', () => {
    expect(parseType('T!', { library: true }).tree.kind).toBe('platformType');
    expect(parseType('T!').diagnostics).toHaveLength(1);
  });

  test('the last dotted name of an extension is its own', () => {
    const text = 'fun <K> Map.Entry<K, *>?.name() {}';
    const [{ receiver, name }] = parse(text).tree.declarations;
    expect([text.slice(receiver.start, receiver.end), name.text]).toEqual(['Map.Entry<K, *>?', 'name']);
  });
});

describe('errors', () => {
  test.each([
    "''|EMPTY_CHARACTER_LITERAL",
    "'ab'|TOO_MANY_CHARACTERS_IN_CHARACTER_LITERAL",
    '"\\q"|ILLEGAL_ESCAPE',
    '1l|WRONG_LONG_SUFFIX',
    '1_|ILLEGAL_UNDERSCORE',
    '012|INT_LITERAL_WITH_LEADING_ZEROS',
    '9223372036854775808|INT_LITERAL_OUT_OF_RANGE',
    '(b = 1)|ASSIGNMENT_IN_EXPRESSION_CONTEXT',
    'while (true) {}|EXPRESSION_EXPECTED',
    '"open|SYNTAX',
    'f(a < b, c > d)|SYNTAX',
  ])('%s', (row) => {
    const [value, code] = row.split('|');
    expect(faults(`val a = ${value}\nval c = 1`)).toEqual([`1 ${code}`]);
  });

  test.each(['val a =', 'f(1,', 'a.', 'val a: List<', 'if (a', 'a b c d e f )', 'for (a', '"${a}'])(
    'half-typed %j leaves the rest of the file parsed',
    (code) => {
      const text = `fun f() {\n  ${code}\n  val kept = 1\n}\nclass After`;
      const [f, after] = parse(text).tree.declarations;
      expect(faults(text)).toEqual(['2 SYNTAX']);
      expect([f.body.statements.at(-1).name.text, after.name.text]).toEqual(['kept', 'After']);
    },
  );

  test.each(['fun after() {}', 'object After', 'data class After(val a: Int)'])(
    'a missing value does not swallow %j',
    (next) => {
      const text = `val a =\n${next}`;
      expect([faults(text), parse(text).tree.declarations.length]).toEqual([['1 SYNTAX'], 2]);
    },
  );

  test('pasted damage is named, with the exact text to repair', () => {
    const text = 'val\u00a0a = “it’s”\nfor (i in 1..2) {\n  println(i)\n}\nval b\u200b = 1';
    const marked = parse(text).diagnostics.map(({ pasteFault, start, end }) => [pasteFault, text.slice(start, end)]);
    expect(marked).toEqual([
      ['oddSpace', '\u00a0'],
      ['curlyQuote', '“'],
      ['curlyQuote', '”'],
      ['topLevelStatement', 'for (i in 1..2) {\n  println(i)\n}'],
      ['invisible', '\u200b'],
    ]);
  });

  test('curly quotes inside a string or a comment are text', () => {
    expect(faults('val a = "“b”\u00a0" // ‘c’')).toEqual([]);
  });
});

describe('limits', () => {
  const deep = MAX_NESTING * 40;
  test.each([
    ['size', ' '.repeat(MAX_SOURCE_LENGTH + 1)],
    ['parentheses', `val a = ${'('.repeat(deep)}`],
    ['lambdas', `val a = ${'{'.repeat(deep)}`],
    ['prefixes', `val a = ${'!'.repeat(deep)}b`],
    ['types', `val a: ${'A<'.repeat(deep)}`],
    ['classes', 'class A {'.repeat(deep)],
    ['functions', 'fun a() {'.repeat(deep)],
    ['loops', `fun a() { ${'while (b) '.repeat(deep)}`],
    ['strings', `val a = ${'"${'.repeat(deep)}`],
    ['annotations', `val a = b ${'@A '.repeat(deep)}${'@A(b '.repeat(deep)}`],
    ['sums', `val a = 1${'+1'.repeat(MAX_TREE_HEIGHT)}`],
    ['members', `val a = b${'.c'.repeat(100_000)}`],
    ['question marks', `val a: B${'?'.repeat(100_000)}`],
    ['backtracking', `fun f() { ${'@A({ '.repeat(30)}${'}) a '.repeat(30)} }`],
  ])('%s', (_name, text) => expect(faults(text)).toEqual(['1 NOT_CHECKED']));

  test('long ordinary chains are within the limits', () => {
    expect(faults(`val a = 1${' + 1'.repeat(500)}\nval b = ${'if (c) 1 else '.repeat(100)}2`)).toEqual([]);
  });
});

test('the path to an offset ends at the innermost node', () => {
  const text = 'val a = f { b -> b.c }';
  const kinds = (offset) => pathAt(parse(text).tree, offset).map(({ kind }) => kind);
  expect(kinds(text.indexOf('b.c')).slice(-4)).toEqual(['lambda', 'block', 'member', 'name']);
  expect(kinds(text.indexOf(' ->')).at(-1)).toBe('parameter');
});

test('offsets and positions convert both ways, for every kind of line break', () => {
  const lines = new LineMap('a\r\nbc\n\nd');
  expect([0, 4, 6, 8].map((offset) => Object.values(lines.positionAt(offset)).join(':'))).toEqual([
    '1:1',
    '2:2',
    '3:1',
    '4:2',
  ]);
  expect([lines.offsetAt({ line: 2, column: 2 }), lines.offsetAt({ line: 1, column: 9 }), lines.lineText(1)]).toEqual([
    4,
    1,
    'a',
  ]);
});

test.each([
  ['val a: List<? extends Int> = b', '`? extends` is Java. Kotlin writes `out` here.'],
  ['val a: List<? super Int> = b', '`? super` is Java. Kotlin writes `in` here.'],
  ['val a: List<?> = b', '`?` is Java. Kotlin writes `*` here.'],
  ['class A<T extends Number>', '`extends` is Java. Kotlin writes a colon before the bound.'],
  ['val a = Box<>(1)', 'Kotlin has no `<>`. Leave it out, and the type arguments are inferred.'],
])('Java generics in %s are named, and the next declaration is kept', (code, message) => {
  const { tree, diagnostics } = parse(`${code}\nclass Next`);
  expect(diagnostics.map((diagnostic) => diagnostic.message)).toEqual([message]);
  expect(tree.declarations).toHaveLength(2);
});

test('parentheses find their partner however far the lexer has to read for it', () => {
  const parameters = Array.from({ length: 2000 }, () => 'Int').join(', ');
  const { tree, diagnostics } = parse(`class First\nval f: (${parameters}) -> Int`);
  expect(diagnostics).toEqual([]);
  expect(tree.declarations[1].type.parameters).toHaveLength(2000);
});
