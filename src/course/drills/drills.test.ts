import { describe, expect, it } from 'vitest';
import { parseRoute, routeHref } from '../../sharing/routes';
import { readCourse } from '../build/read-course';
import { seededRandom } from '../fixtures/seeded-random';
import { ownToolchain } from '../verify/own-toolchain';
import { drillPath, parseDrillPath, type Drill, type DrillKind } from './drill';
import { generateDrill, pickKind, withAnswer } from './generate';
import { solveDrill } from './question';

const { examples, levels } = readCourse('lessons').practice;
const solve = (drill: Drill) => solveDrill(drill, examples, ownToolchain);

describe('the answer', () => {
  it.each<[Drill, number | undefined]>([
    [{ kind: 'assign', from: 'Producer<Dog>', to: 'Producer<Animal>' }, 0],
    [{ kind: 'assign', from: 'Box<Dog>', to: 'Box<Animal>' }, 1],
    [{ kind: 'assign', from: 'List<in Dog>', to: 'List<Dog>' }, undefined],
    [{ kind: 'assign', from: 'Unknown', to: 'Dog' }, undefined],
    [{ kind: 'write', target: 'Crate<in CitrusFruit>', value: 'Orange', code: 'target.add(value)' }, 0],
    [{ kind: 'write', target: 'Crate<out Fruit>', value: 'Orange', code: 'target.add(value)' }, 1],
    [{ kind: 'read', source: 'Crate<in Orange>', code: 'source.last()', options: ['Orange', 'Fruit', 'Any?'] }, 2],
    [{ kind: 'read', source: 'Kennel<*>', code: 'source.resident', options: ['Dog', 'Animal', 'Any?'] }, 1],
    [{ kind: 'read', source: 'Box<Dog>', code: 'source.item', options: ['Cat', 'Any?'] }, undefined],
    [{ kind: 'modifier', members: ['fun each(visit: (T) -> Unit)'] }, 0],
    [{ kind: 'modifier', members: ['fun fill(make: () -> T)'] }, 1],
    [{ kind: 'modifier', members: ['var current: T'] }, 2],
    [{ kind: 'modifier', members: ['fun size(): Int'] }, undefined],
  ])('to %j is %s', async (drill, answer) => {
    expect(await solve(drill)).toBe(answer);
  });
});

describe.each(levels)('the level $name', (level) => {
  const COUNT = 18;

  it.each<[DrillKind, number]>([
    ['assign', 2],
    ['write', 2],
    ['modifier', 3],
    ['read', 0],
  ])('has varied and balanced drills of the kind %s', async (kind, balancedChoices) => {
    const random = seededRandom(7);
    const drills = [];
    for (let count = 0; count < COUNT; count++) {
      // The first number decides which answer is due. Spreading it evenly takes the luck out of the shares.
      const first = [(count + 0.5) / COUNT];
      drills.push(await generateDrill(kind, level, examples, ownToolchain, () => first.pop() ?? random()));
    }
    const answers = await Promise.all(drills.map(solve));
    expect(answers).not.toContain(undefined);
    expect(new Set(drills.map((drill) => JSON.stringify(drill))).size).toBeGreaterThan(COUNT / 2);
    for (let choice = 0; choice < balancedChoices; choice++) {
      expect(answers.filter((answer) => answer === choice)).toHaveLength(COUNT / balancedChoices);
    }
  });
});

describe('the next kind', () => {
  function shareOfReads(answers: boolean[]) {
    const read = answers.reduce(withAnswer, withAnswer(undefined, true));
    const random = seededRandom(3);
    return (
      Array.from({ length: 2000 }, () => pickKind({ read }, random)).filter((kind) => kind === 'read').length / 2000
    );
  }

  it('is any at first, leans toward misses, and evens out again', () => {
    const misses = Array(6).fill(false);
    expect(shareOfReads([])).toBeCloseTo(0.25, 1);
    expect(shareOfReads(misses)).toBeGreaterThan(0.5);
    expect(shareOfReads([...misses, ...Array(20).fill(true)])).toBeCloseTo(0.25, 1);
  });
});

describe('a link', () => {
  const linked = { level: 1, drill: { kind: 'assign', from: 'Box<Dog>', to: 'Box<out Animal>' } } as const;

  it('of version 1 opens', () => {
    expect(
      parseDrillPath('v1/eyJsZXZlbCI6MSwia2luZCI6ImFzc2lnbiIsImZyb20iOiJCb3g8RG9nPiIsInRvIjoiQm94PG91dCBBbmltYWw-In0z'),
    ).toEqual(linked);
  });

  it('survives the address bar and the end of a sentence', () => {
    const route = parseRoute(`${routeHref({ page: 'practice', path: drillPath(linked) })}).`);
    expect(route.page === 'practice' && parseDrillPath(route.path)).toEqual(linked);
  });

  it.each([
    ['cut off', drillPath(linked).slice(0, -9)],
    ['of a later version', drillPath(linked).replace('v1', 'v2')],
    ['of an unknown kind', drillPath({ level: 0, drill: { kind: 'other' } as never })],
    ['with several lines in a part', drillPath({ level: 0, drill: { ...linked.drill, to: 'A\nB' } })],
  ])('is refused when it is %s', (_name, path) => {
    expect(parseDrillPath(path)).toBeUndefined();
  });
});
