/**
 * "Break it": a program that forces the step that an error forbids, and dies of a ClassCastException.
 * It takes only names and signatures from the user, never bodies, so what it does is known without running it.
 */
import { analyzeAfresh } from '../../analyze';
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import { isClass } from '../../types/builtins';
import { writtenBounds } from '../as-declared';
import { arrayStories } from './array-stories';
import { forbiddenSteps, type ForbiddenStep } from './forbidden-steps';
import { exploitsOf, firstOf } from './search';
import { Stage } from './stage';
import { tell } from './stories';

const MAX_DRAFTS = 16;
const MAX_DRAFTS_PER_STEP = 6;

function* storiesOf(stage: Stage, step: ForbiddenStep): Generator<string> {
  const view = (step.kind === 'position' && step.supertype) || step.view;
  if (!isClass(step.real, 'kotlin.Array')) {
    for (const exploit of exploitsOf(stage, step.real, view, step.member)) yield tell(stage, step, exploit);
  }
  yield* arrayStories(stage, step);
}

function* drafts(stages: readonly Stage[], finding: Finding): Generator<string> {
  const steps = stages.map((stage) => forbiddenSteps(stage, finding));
  // Each step is tried without and then with the library's supertypes, before a worse step is.
  for (let isDone = false; !isDone;) {
    isDone = true;
    for (const [i, stage] of stages.entries()) {
      const { value: step, done } = steps[i].next();
      if (done || !stage.mayGoOn()) continue;
      isDone = false;
      yield* firstOf(storiesOf(stage, step), MAX_DRAFTS_PER_STEP);
    }
  }
}

function compiles(source: string): boolean {
  return analyzeAfresh(source).reporter.findings.every(({ severity }) => severity === 'warning' || severity === 'info');
}

function firstThatCompiles(file: ResolvedFile, finding: Finding, dropsBounds: boolean): string | undefined {
  const rejected = new Set<string>();
  for (const draft of drafts([new Stage(file, false, dropsBounds), new Stage(file, true, dropsBounds)], finding)) {
    if (!rejected.has(draft) && compiles(draft)) return draft;
    if (rejected.add(draft).size >= MAX_DRAFTS) break;
  }
  return undefined;
}

export function findCounterexample(file: ResolvedFile, finding: Finding): string | undefined {
  if (finding.severity !== 'error') return undefined;
  const hasBounds = file.semantics.classes.some(({ typeParameters }) =>
    typeParameters.some((parameter) => writtenBounds(parameter).length > 0),
  );
  return firstThatCompiles(file, finding, false) ?? (hasBounds ? firstThatCompiles(file, finding, true) : undefined);
}
