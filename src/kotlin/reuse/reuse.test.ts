import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import '../service';
import { analyzeAfresh, editAnalyzer } from '../analyze';
import { buildDiagram } from '../explain/diagram/diagram';
import { hoverAtOffset } from '../explain/editor/hover';
import { lineAround } from '../explain/wording/places';
import { resolveBodies } from '../infer/waiting-bodies';
import { problemsOf } from '../problems';
import { tokenize } from '../syntax/lexer';
import { MARKED_FILES } from '../testdata/files';

/** `REUSE_EDITS=200 npm run test:unit -- reuse` makes many more. */
const EDITS_PER_FILE = Number(process.env.REUSE_EDITS ?? 1);

/** `«old→new»` marks an edit. */
function afterEdit(marked) {
  const [before, after] = ['$1', '$2'].map((side) => marked.replace(/«(.*?)→(.*?)»/gs, side));
  const analyze = editAnalyzer();
  return { earlier: problemsOf(analyze(before)), file: analyze(after), after };
}

const unresolvedNames = ({ semantics }) => [...semantics.waiting].map(({ declaration }) => declaration.name.text);

describe('an edit leaves alone', () => {
  const PROGRAM = `class Box<out T>(val item: T)
fun widen(box: Box<Int>): Box<Number> { return box }
fun greet(name: String): String { return "Hello, $name" }
fun main() { greet("Rex") }`;

  test('the other bodies, when it is inside one', () => {
    expect(unresolvedNames(afterEdit(PROGRAM.replace('Hello', '«Hello→Bye»')).file)).toEqual(['widen', 'main']);
  });

  test('the bodies that do not lead to the changed declaration', () => {
    expect(unresolvedNames(afterEdit(PROGRAM.replace('out ', '«out →»')).file)).toEqual(['greet', 'main']);
  });

  test('no body that has a problem', () => {
    const { file } = afterEdit(`«→\n\n»fun wrong() { val n: Int = "" }\nfun right() {}`);
    expect(unresolvedNames(file)).toEqual(['right']);
    expect(problemsOf(file)).toMatchObject([{ code: 'INITIALIZER_TYPE_MISMATCH', line: 3 }]);
  });
});

test.each([
  [
    'through an inferred type',
    'INITIALIZER_TYPE_MISMATCH',
    'fun one() = «1→""»\nval two = one()\nfun use() { val n: Int = two }',
  ],
  [
    'through a supertype',
    'UNRESOLVED_REFERENCE',
    'open class A { fun «go→stop»() {} }\nopen class B : A()\nfun use(b: B) { b.go() }',
  ],
  [
    'through an alias',
    'RETURN_TYPE_MISMATCH',
    'class Box<«out →»T>(val item: T)\ntypealias Crate<T> = Box<T>\nfun use(c: Crate<Int>): Crate<Any> { return c }',
  ],
  [
    'by adding a case to a sealed type',
    'NO_ELSE_IN_WHEN',
    'sealed interface S\nobject A : S\n«→object B : S»\nfun use(s: S): Int { return when (s) { A -> 1 } }',
  ],
  [
    'by taking an operator away',
    'UNRESOLVED_REFERENCE',
    'class A\n«operator fun A.not() = this→»\nfun use(a: A) { !a }',
  ],
  [
    'by hiding a library function',
    'INITIALIZER_TYPE_MISMATCH',
    '«→fun maxOf(a: Int, b: Int) = ""»\nfun use() { val n: Int = maxOf(1, 2) }',
  ],
  ['by dropping an import', 'UNRESOLVED_REFERENCE', '«import kotlin.math.PI→»\nfun use() { println(PI) }'],
  [
    'under the name that an import lends',
    'INITIALIZER_TYPE_MISMATCH',
    'package p\nimport p.one as uno\nfun one() = «1→""»\nfun use() { val n: Int = uno() }',
  ],
  [
    'by changing a contract',
    'UNSAFE_CALL',
    `@file:OptIn(kotlin.contracts.ExperimentalContracts::class)
fun need(s: String?) { «kotlin.contracts.contract { returns() implies (s != null) }→» }
fun use(s: String?) { need(s); s.length }`,
  ],
  [
    'by ending a suppression',
    'UNCHECKED_CAST',
    '«@file:Suppress("UNCHECKED_CAST")→»\nfun use(a: Any) { a as List<Int> }',
  ],
  [
    'by a clash of signatures',
    'CONFLICTING_JVM_DECLARATIONS',
    'val size: Int = 1\nfun «count→getSize»(): Int { return 1 }',
  ],
])('an edit reaches other code %s', (_way, code, marked) => {
  const { earlier, file, after } = afterEdit(marked);
  expect(earlier.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(problemsOf(file).map((problem) => problem.code)).toContain(code);
  expect(problemsOf(file)).toEqual(problemsOf(analyzeAfresh(after)));
});

function edited(text, [kind, at, other]) {
  const tokens = tokenize(text, []);
  const [token, source] = [at, other].map((index) => tokens[index % tokens.length]);
  const { start, end } = kind === 'line' ? lineAround(text, token.start) : token;
  const insertion = kind === 'swap' ? text.slice(source.start, source.end) : '';
  return text.slice(0, start) + insertion + text.slice(end);
}

function answers(file, cursor) {
  resolveBodies(file, lineAround(file.text, cursor));
  return [problemsOf(file), buildDiagram(file, { cursor }), hoverAtOffset(file, cursor)];
}

test.each(MARKED_FILES)('%s, edited at random, gets the answers of a whole check', (_name, source) => {
  const anEdit = fc.tuple(fc.constantFrom('token', 'line', 'swap'), fc.nat(), fc.nat());
  const analyze = editAnalyzer();
  analyze(source);
  for (const edit of fc.sample(fc.noBias(anEdit), { seed: source.length, numRuns: EDITS_PER_FILE })) {
    // Going back is an edit too, and mostly one that mends something.
    for (const text of [edited(source, edit), source]) {
      const cursor = edit[2] % text.length;
      expect(answers(analyze(text), cursor), text).toEqual(answers(analyzeAfresh(text), cursor));
    }
  }
});
