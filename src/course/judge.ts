/** Judges an attempt at a lesson by what its declarations allow and what it does, never by its text. */
import { runFor, runMatches, testProbes } from './claims';
import type { Goal, Lesson, ProbeClaim, RunClaim } from './content';
import { findObjections, readBaseline, stagedCrash, type Baseline, type Objection } from './fair-play';
import { blocksCompiling, type Finding, type RunResult, type Toolchain } from './toolchain';

export type GoalStatus =
  | { kind: 'met' }
  /** The code is half typed or has an unknown type, or there is an objection to it. */
  | { kind: 'held' }
  | { kind: 'failedProbe'; claim: ProbeClaim }
  | { kind: 'failedRun'; claim: RunClaim; result: RunResult }
  | { kind: 'stagedCrash'; reason: string }
  /** All that is left is to run the program, which has errors or may not be run yet. */
  | { kind: 'notRun' };

export interface Judgement {
  goals: GoalStatus[];
  compiles: boolean;
  objections: Objection[];
  complete: boolean;
}

const baselines = new WeakMap<Lesson, Baseline>();

const UNKNOWN_TYPE_CODES = ['CANNOT_INFER_PARAMETER_TYPE', 'WRONG_NUMBER_OF_TYPE_ARGUMENTS'];

/** An unknown type fits everywhere, so a probe may pass for no reason. */
function hasUnknownType(text: string, findings: Finding[]): boolean {
  const lines = text.split('\n');
  const namesType = ({ line, column }: Finding): boolean => /\p{Lu}/u.test(lines[line - 1]?.[column - 1] ?? '');
  return findings.some(
    (finding) =>
      UNKNOWN_TYPE_CODES.includes(finding.code) || (finding.code === 'UNRESOLVED_REFERENCE' && namesType(finding)),
  );
}

async function judgeRuns(goal: Goal, text: string, mayRun: boolean, toolchain: Toolchain): Promise<GoalStatus> {
  for (const claim of goal.claims) {
    if (claim.kind !== 'run') continue;
    if (!mayRun) return { kind: 'notRun' };
    const result = await runFor(claim, text, toolchain);
    if (!runMatches(claim, result)) return { kind: 'failedRun', claim, result };
    const reason = claim.throws && stagedCrash(claim, result, text, await toolchain.outline(text));
    if (reason) return { kind: 'stagedCrash', reason };
  }
  return { kind: 'met' };
}

export async function judge(
  lesson: Lesson,
  text: string,
  toolchain: Toolchain,
  { mayRun = true } = {},
): Promise<Judgement> {
  const baseline = baselines.get(lesson) ?? (await readBaseline(lesson, toolchain));
  baselines.set(lesson, baseline);
  const findings = (await toolchain.check(text)).filter(blocksCompiling);
  const halfTyped = findings.some(({ code }) => code === 'SYNTAX');
  const objections = halfTyped ? [] : findObjections(await toolchain.outline(text), baseline);
  if (halfTyped || objections.length > 0) {
    return { goals: lesson.goals.map(() => ({ kind: 'held' })), compiles: false, objections, complete: false };
  }

  const compiles = findings.length === 0;
  const probes = lesson.goals.flatMap(({ claims }) => claims.filter((claim) => claim.kind === 'probe'));
  const results = await testProbes(text, probes, toolchain);
  const failed = probes.filter((_, index) => !results[index]);
  const isDoubtful = hasUnknownType(text, findings);
  const goals: GoalStatus[] = [];
  for (const goal of lesson.goals) {
    const claim = failed.find((probe) => goal.claims.includes(probe));
    if (claim) goals.push({ kind: 'failedProbe', claim });
    else goals.push(isDoubtful ? { kind: 'held' } : await judgeRuns(goal, text, mayRun && compiles, toolchain));
  }
  return { goals, compiles, objections, complete: compiles && goals.every(({ kind }) => kind === 'met') };
}
