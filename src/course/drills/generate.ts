/** Puts drills together at random, and draws again until the checker gives the answer that is due. */
import type { DrillLevel } from '../content';
import type { DrillRecord, Progress } from '../progress';
import type { Toolchain } from '../toolchain';
import { DRILL_KINDS, type Drill, type DrillKind } from './drill';
import { solveDrill } from './question';

/** Gives numbers from 0 up to 1, as `Math.random` does. */
export type Random = () => number;

const MOST_DRAWS = 60;
const READ_OPTIONS = 4;
/** A kind that is always missed comes up this many times as often as one that never is. */
const MISS_WEIGHT = 5;
/** How much of the miss rate the latest answer makes up. */
const RECENCY = 0.25;

function pick<T>(items: readonly T[], random: Random): T {
  return items[Math.floor(random() * items.length)];
}

function shuffled<T>(items: readonly T[], random: Random): T[] {
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

function nullable(type: string): string {
  return type.endsWith('?') ? type : `${type}?`;
}

/** Fills each `#`. Only a place between angle brackets can take a projection. */
function fill(shape: string, level: DrillLevel, nextType: () => string, random: Random): string {
  return shape.replace(/#(?=([,>])?)/g, (_hole, closer: string | undefined) => {
    const projection = closer ? pick(level.projections, random) : '';
    return projection === '*' ? '*' : `${projection} ${nextType()}`.trim();
  });
}

function draw(kind: DrillKind, level: DrillLevel, random: Random): Drill {
  const family = pick(level.families, random);
  const anyType = (): string => pick(family, random);
  switch (kind) {
    case 'assign': {
      const [from, to = from] = pick(level.shapes, random).split(' to ');
      return { kind, from: fill(from, level, anyType, random), to: fill(to, level, anyType, random) };
    }
    case 'write': {
      const { shape, code } = pick(level.writes, random);
      return { kind, target: fill(shape, level, anyType, random), value: anyType(), code };
    }
    case 'read': {
      const { shape, code } = pick(level.reads, random);
      const argument = anyType();
      const likely = new Set([argument, nullable(argument), family[0], 'Any?', 'Any', 'Nothing']);
      const options = [...likely].slice(0, READ_OPTIONS).sort();
      return { kind, source: fill(shape, level, () => argument, random), code, options };
    }
    case 'modifier':
      return { kind, members: shuffled(level.members, random).slice(0, pick([1, 2, 2], random)) };
  }
}

/** Chosen before the question is, so that no answer is a better guess than another. */
function dueAnswer(kind: DrillKind, level: DrillLevel, random: Random): (drill: Drill, answer: number) => boolean {
  if (kind !== 'read') {
    const due = pick(kind === 'modifier' ? [0, 1, 2] : [0, 1], random);
    return (_drill, answer) => answer === due;
  }
  // The choices of a read differ each time. What is balanced is whether the read loses the type.
  const loses = level.projections.includes('in') && random() < 0.5;
  return (drill, answer) => drill.kind === 'read' && (drill.options[answer] === 'Any?') === loses;
}

export async function generateDrill(
  kind: DrillKind,
  level: DrillLevel,
  examples: string,
  toolchain: Toolchain,
  random: Random,
): Promise<Drill> {
  const isDue = dueAnswer(kind, level, random);
  let fair: Drill | undefined;
  for (let count = 0; count < MOST_DRAWS; count++) {
    const drill = draw(kind, level, random);
    if (drill.kind === 'assign' && drill.from === drill.to) continue;
    const answer = await solveDrill(drill, examples, toolchain);
    if (answer === undefined) continue;
    if (isDue(drill, answer)) return drill;
    fair = drill;
  }
  if (fair) return fair;
  throw new Error(`The level "${level.name}" gives no drill of this kind that has an answer.`);
}

export function pickKind(records: Progress['drills'], random: Random): DrillKind {
  const weights = DRILL_KINDS.map((kind) => 1 + (MISS_WEIGHT - 1) * (records[kind]?.missRate ?? 0));
  let left = random() * weights.reduce((sum, weight) => sum + weight);
  return DRILL_KINDS.find((_, index) => (left -= weights[index]) < 0) ?? DRILL_KINDS[0];
}

export function withAnswer(record: DrillRecord | undefined, isRight: boolean): DrillRecord {
  const { right, wrong, missRate } = record ?? { right: 0, wrong: 0, missRate: 0 };
  return {
    right: right + Number(isRight),
    wrong: wrong + Number(!isRight),
    missRate: (1 - RECENCY) * missRate + RECENCY * Number(!isRight),
  };
}
