import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { run } from './service';

const ANIMALS = 'open class Animal\nclass Cat : Animal()\nclass Dog : Animal() { fun bark() = println("Woof") }\n';
const main = (...lines) => `fun main() {\n${lines.join('\n')}\n}`;

// The clock stands still, except where a test hurries it.
beforeEach(() => void vi.spyOn(Date, 'now').mockReturnValue(0));
afterEach(() => vi.restoreAllMocks());

describe('a failed cast', () => {
  const linesOf = ({ crash }) => ({ crashed: crash.trace[0].place.line, entered: crash.wrongValue.entered?.line });

  test('names the line that crashed and the line where the value went in', () => {
    const outcome = run(
      ANIMALS +
        main(
          'val dogs = mutableListOf(Dog())',
          '(dogs as MutableList<Animal>).add(Cat())',
          'println(dogs.size)',
          'dogs[1].bark()',
        ),
    );
    expect(outcome.crash.wrongValue).toMatchObject({ actual: 'Cat', expected: 'Dog' });
    expect(linesOf(outcome)).toEqual({ crashed: 8, entered: 6 });
  });

  test('blames the call that knew the type, not the generic code that passed the value on', () => {
    const box = 'class Box<T>(var item: T) { fun put(new: T) { item = new } }\n';
    expect(
      linesOf(run(box + main('val box = Box(1)', '(box as Any as Box<Any>).put("one")', 'println(box.item + 1)'))),
    ).toEqual({ crashed: 5, entered: 4 });
  });

  test('is not misled by a later search for the value', () => {
    const outcome = run(
      main(
        'val ints = mutableListOf(1)',
        'val all = ints as MutableList<Any>',
        'all[0] = "x"',
        'println("x" in all)',
        'ints[0] + 1',
      ),
    );
    expect(linesOf(outcome)).toEqual({ crashed: 6, entered: 4 });
  });

  test('blames an unchecked cast to a type parameter', () => {
    expect(linesOf(run('fun <T> parse(): T = "1" as T\n' + main('val n: Int = parse()')))).toEqual({
      crashed: 3,
      entered: 1,
    });
  });
});

describe('running anyway', () => {
  const widened =
    ANIMALS +
    main(
      'val dogs = mutableListOf(Dog())',
      'val animals: MutableList<Animal> = dogs',
      'animals.add(Cat())',
      'for (dog in dogs) dog.bark()',
    );

  test('is offered, never assumed', () => {
    expect(run(widened)).toMatchObject({ stdout: '', refusal: { reason: 'mismatches', place: { line: 6 } } });
  });

  test('lets the Cat out of the list of Dogs', () => {
    expect(run(widened, { anyway: true })).toMatchObject({
      stdout: 'Woof\n',
      ignoredErrors: 1,
      crash: { className: 'java.lang.ClassCastException', wrongValue: { actual: 'Cat', entered: { line: 7 } } },
    });
  });

  test.each([
    ['a member that is projected out', '', 'val view: MutableList<out Animal> = dogs; view.add(Cat())'],
    ['an argument of the wrong type', '', 'dogs.add(Cat())'],
    [
      'a parameter in the wrong position',
      'class Pen<out T>(val all: MutableList<T>) { fun add(item: T) = all.add(item) }\n',
      'val pen: Pen<Animal> = Pen(dogs); pen.add(Cat())',
    ],
  ])('ignores %s', (_name, declarations, write) => {
    const { crash } = run(ANIMALS + declarations + main('val dogs = mutableListOf<Dog>()', write, 'dogs[0].bark()'), {
      anyway: true,
    });
    expect(crash.wrongValue).toMatchObject({ actual: 'Cat', expected: 'Dog' });
  });

  test('ignores no other error', () => {
    expect(run(main('val n: Int = "a"', 'missing()'), { anyway: true }).refusal).toMatchObject({
      reason: 'errors',
      place: { line: 3 },
    });
  });
});

describe('limits', () => {
  /** Each look at the clock finds it a tenth of a second later. */
  function hurryClock() {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  }

  test.each([
    ['a loop', 'while (true) { }'],
    [
      'a loop that catches everything',
      'while (true) try { while (true) { } } catch (e: Throwable) { } finally { print("never") }',
    ],
    ['a sequence', 'generateSequence(1) { it }.count()'],
  ])('%s without end reaches the time limit, and its output is kept', (_name, loop) => {
    hurryClock();
    expect(run(main('print("before")', loop))).toMatchObject({
      stdout: 'before',
      stop: { reason: 'time', place: { line: 3 } },
    });
  });

  test('a flood reaches the output limit', () => {
    const { stop, stdout } = run(main('while (true) println("x".repeat(99))'));
    expect(stop.message).toContain('output limit of 500,000 characters');
    expect(stdout).toHaveLength(500_000);
  });

  test.each([
    ['one huge array', 'IntArray(2_000_000_000)'],
    ['many arrays', 'val all = mutableListOf<IntArray>(); while (true) all += IntArray(1_000_000)'],
    ['a doubling string', 'var text = "x"; while (true) text += text'],
    ['a doubling list', 'val list = mutableListOf(1); while (true) list.addAll(list)'],
  ])('%s reaches the memory limit', (_name, code) => {
    expect(run(main(code)).stop).toMatchObject({ reason: 'memory', message: expect.stringContaining('memory limit') });
  });

  test('garbage does not count as memory', () => {
    expect(run(main('var total = 0', 'repeat(40) { total += IntArray(1_000_000).size }', 'print(total)')).stdout).toBe(
      '40000000',
    );
  });

  test.each([
    ['a function', 'fun f(): Int = f() + 1\n', 'f()'],
    [
      'a generated toString',
      'data class Node(var next: Node?)\n',
      'val node = Node(null); node.next = node; println(node)',
    ],
  ])('endless recursion in %s overflows the stack', (_name, declaration, code) => {
    expect(run(declaration + main(code)).crash.className).toBe('java.lang.StackOverflowError');
  });
});

test('a library function that cannot be run is named, at the line that calls it', () => {
  const { stdout, stop } = run(main('print("before")', 'java.io.File("notes.txt").readText()'));
  expect(stdout).toBe('before');
  expect(stop).toMatchObject({
    reason: 'unsupported',
    message: expect.stringContaining('java.io.File'),
    place: { line: 3 },
  });
});

test('a main whose result is not checked is still a main', () => {
  const { stop } = run('import kotlinx.coroutines.*\nfun main() = runBlocking { }');
  expect(stop).toMatchObject({ reason: 'unsupported', message: expect.stringContaining('`runBlocking`') });
});

test('a file without main is refused', () => {
  expect(run('class Box<T>').refusal.reason).toBe('noMain');
});

test('a second run starts afresh', () => {
  const source = 'var count = 0\nobject Tally { var count = 0 }\n' + main('print(++count + ++Tally.count)');
  expect([run(source).stdout, run(source).stdout]).toEqual(['2', '2']);
});

test('output is handed on in order, with standard error apart', () => {
  const pieces = [];
  const source = main('print("a")', 'System.err.print("b")', 'print("c")', 'kotlin.system.exitProcess(3)');
  const outcome = run(source, { onOutput: (text, stream) => pieces.push(`${stream} ${text}`) });
  expect(pieces).toEqual(['stdout a', 'stderr b', 'stdout c']);
  expect(outcome).toMatchObject({ stdout: 'ac', exitCode: 3 });
});
