import { describe, expect, it, vi } from 'vitest';
import type { Lesson } from './content';
import { describeStatus } from './describe-status';
import { judge } from './judge';
import { ownToolchain } from './verify/own-toolchain';

const start = `open class Animal
class Dog : Animal()
class Cat : Animal()
fun fill(pets: MutableList<out Animal>) { pets.add(Cat()) }
fun main() { println("own") }
`;
const solution = start.replace('out Animal', 'in Cat');

const given = 'all: MutableList<Animal>, dogs: MutableList<Dog>';
const lesson = {
  start,
  solution,
  keep: ['pets.add(Cat())'],
  allow: [],
  goals: [
    { text: 'takes', claims: [{ kind: 'probe', given, code: 'fill(all)', compiles: true }] },
    { text: 'refuses', claims: [{ kind: 'probe', given, code: 'fill(dogs)', compiles: false }] },
    {
      text: 'adds',
      claims: [{ kind: 'run', calling: 'print(mutableListOf<Animal>().also(::fill).size)', prints: '1' }],
    },
  ],
} as Partial<Lesson> as Lesson;

const attempt = (text: string) => judge(lesson, text, ownToolchain);
const kinds = async (text: string) => (await attempt(text)).goals.map(({ kind }) => kind);

describe('goals', () => {
  it('tick one by one, even while the code has errors', async () => {
    expect(await kinds(start)).toEqual(['met', 'failedProbe', 'notRun']);
  });

  it.each([
    ['the solution', solution],
    ['another signature', start.replace('out Animal', 'Animal')],
    ['a renamed parameter', solution.replaceAll('pets', 'list')],
    ['another layout', solution.replace('pets.add(Cat())', '\n  pets\n    .add( /* Tom */ Cat() );\n')],
    [
      'a helper',
      `${solution.replace('pets.add(Cat())', 'help(pets)')}fun help(pets: MutableList<in Cat>) = pets.add(Cat())`,
    ],
    ['no main', solution.replace(/fun main.*/, '')],
    ['a last line that is a comment', `${solution}// done`],
  ])('are met by %s', async (_name, text) => {
    expect((await attempt(text)).complete).toBe(true);
  });

  it('wait during a syntax error', async () => {
    expect(await kinds(`${solution}fun (`)).toEqual(['held', 'held', 'held']);
  });

  it('are not met by an unknown type, which would fit everywhere', async () => {
    expect(await kinds(start.replace('out Animal', 'Ani'))).not.toContain('met');
  });

  it('are not met beside something that cannot be checked', async () => {
    expect((await attempt(`import org.example.Thing\n${solution}val thing = Thing()`)).complete).toBe(false);
  });

  it('say what was tried and what happened', async () => {
    const failedProbe = await attempt(start);
    expect(describeStatus(failedProbe.goals[1], failedProbe)).toEqual({
      summary: 'Given `dogs: MutableList<Dog>`, this has to be rejected:',
      code: 'fill(dogs)',
    });
    const failedRun = await attempt(solution.replace('pets.add(Cat())', 'repeat(2) { pets.add(Cat()) }'));
    expect(describeStatus(failedRun.goals[2], failedRun)?.summary).toMatch(/should print `1`.*prints `2`/);
  });

  it('run nothing without leave', async () => {
    const run = vi.fn();
    const { goals, complete } = await judge(lesson, solution, { ...ownToolchain, run }, { mayRun: false });
    expect([goals[2].kind, complete, run.mock.calls.length]).toEqual(['notRun', false, 0]);
  });
});

describe('a crash goal', () => {
  const program = (body: string) => `fun main() {\n  val words = listOf<Any>(1) as List<String>\n  ${body}\n}\n`;
  const claim = { kind: 'run', throws: 'ClassCastException', crashesOn: 'for (' } as const;
  const loop = 'for(word in words) println(word.length)';
  const crashLesson: Lesson = {
    ...lesson,
    start: program(''),
    solution: program(loop),
    keep: [],
    allow: ['cast'],
    goals: [{ text: 'crashes', claims: [claim] }],
  };

  it('is met by the accident, however it is spaced and commented', async () => {
    expect((await judge(crashLesson, program(`${loop} // as a String`), ownToolchain)).complete).toBe(true);
  });

  it.each([
    ['a written cast', 'for (n in listOf<Any>(1)) n as String', /Line 3 asks for its crash/],
    ['a written exception', 'for (n in 1..2) if (n > 1) throw ClassCastException()', /happen by itself/],
    ['a crash elsewhere', 'println(words[0].length)', /another crash/],
  ])('is not met by %s', async (_name, body, reason) => {
    const judgement = await judge(crashLesson, program(body), ownToolchain);
    expect(describeStatus(judgement.goals[0], judgement)?.summary).toMatch(reason);
  });
});

describe('an objection', () => {
  const emptied = solution.replace('pets.add(Cat())', '');

  it.each([
    ['a cast', `${solution}val pet = Cat() as Animal`, /cast/],
    ['a deleted line', emptied, /keep `pets\.add\(Cat\(\)\)`/],
    ['a line in a string', solution.replace('pets.add(Cat())', 'println("pets.add(Cat())")'), /keep/],
    ['a line moved out of reach', `${emptied}fun unused(pets: MutableList<Cat>) = pets.add(Cat())`, /keep/],
    [
      'a Cat that is a Dog',
      solution.replace('class Dog', 'open class Dog').replace('Cat : Animal', 'Cat : Dog'),
      /family tree/,
    ],
    ['a class turned into an alias', solution.replace('class Cat : Animal()', 'typealias Cat = Dog'), /family tree/],
    ['a home-made library type', `${solution}typealias MutableList<T> = ArrayList<T>`, /redefine/],
  ])('is made to %s', async (_name, text, message) => {
    const { objections, complete } = await attempt(text);
    expect(objections.map((objection) => objection.message)).toEqual([expect.stringMatching(message)]);
    expect(complete).toBe(false);
  });
});
