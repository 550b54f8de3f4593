/** "Is this a subtype of that?", for two types that someone has typed or picked. */
import type { ResolvedFile } from '../../infer/resolved-file';
import { Reporter } from '../../symbols/reporter';
import { resolveType } from '../../symbols/resolve-type';
import { Scope } from '../../symbols/scope';
import { Bindings } from '../../symbols/unit';
import { parseType } from '../../syntax/parser';
import type { Derivation } from '../../types/derivation';
import { LimitExceeded } from '../../types/limits';
import { containsError } from '../../types/structure';
import { deriveSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import { code } from '../wording/phrases';
import { TypeNames } from '../wording/type-names';
import { derivationStep } from './derivation-steps';
import { finish, type Explanation } from './explanation';
import { faultIn } from './ill-formed';
import { summarize } from './root-cause';

export type SubtypeAnswer =
  | { kind: 'answer'; holds: boolean; explanation: Explanation }
  /** One of the two is not a type here, or the answer depends on something that is not checked. */
  | { kind: 'invalid'; message: string };

/** `known` holds types that source may be unable to name, by how they print. */
export function askSubtypeIn(
  file: ResolvedFile,
  written: readonly [string, string],
  known?: ReadonlyMap<string, Type>,
): SubtypeAnswer {
  try {
    return answer(file, written, known);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return { kind: 'invalid', message: `Variance Lab does not check this: ${error.message}.` };
  }
}

function answer(file: ResolvedFile, written: readonly string[], known?: ReadonlyMap<string, Type>): SubtypeAnswer {
  const [sub, sup] = written.map((text) => known?.get(text.trim()) ?? readType(file, text.trim()));
  if (typeof sub === 'string') return { kind: 'invalid', message: sub };
  if (typeof sup === 'string') return { kind: 'invalid', message: sup };
  const derivation = deriveSubtype(sub, sup);
  if (restsOnUnknown(derivation)) {
    return { kind: 'invalid', message: 'The answer depends on a type that Variance Lab does not know.' };
  }
  const context = { file, names: new TypeNames() };
  const draft = { summary: summarize(derivation, context), steps: [derivationStep(derivation, context)] };
  const { holds } = derivation;
  return { kind: 'answer', holds, explanation: finish(context, draft, holds ? 'allowed' : 'rejected') };
}

export function restsOnUnknown({ rule, args, premises }: Derivation): boolean {
  return rule === 'unknown' || [...premises, ...args.flatMap((argument) => argument.premises)].some(restsOnUnknown);
}

/** The type, or why the text is not one. */
function readType(file: ResolvedFile, text: string): Type | string {
  if (text === '') return 'Type two types to compare.';
  const { tree, diagnostics } = parseType(text);
  if (diagnostics.length > 0) return `${code(text.slice(0, 60))} is not a complete type. ${diagnostics[0].message}`;
  // Scratch bindings, so that the question leaves no trace in the checked file.
  const reporter = new Reporter();
  const type = resolveType(tree, new Scope({ ...file.scope.unit, bindings: new Bindings(), reporter }));
  if (reporter.findings.length > 0) return reporter.findings[0].message;
  if (containsError(type)) return `${code(text)} depends on something that Variance Lab does not know.`;
  return faultIn(type) ?? type;
}
