/** Picks the explanation for a diagnostic, or for whatever the cursor is on. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Finding } from '../../symbols/reporter';
import type { Severity } from '../../syntax/diagnostic';
import { containsError, containsVariable } from '../../types/structure';
import { deriveSubtype, isSubtype } from '../../types/subtyping';
import { typeParameterAt } from '../cursor';
import { positionsOf, type Positions } from '../positions/positions';
import { covers, nearest, onLineOf } from '../wording/places';
import { TypeNames } from '../wording/type-names';
import { restsOnUnknown } from './ask';
import { explainBound, explainHint, explainPosition } from './declaration-errors';
import { explainErased, explainNotReified } from './erasure-errors';
import { finish, type Context, type Draft, type Explanation, type Verdict } from './explanation';
import { explainFit } from './fit';
import { explainFailedInference } from './inference-errors';
import { explainMissingMember, explainUnsafeCall } from './member-errors';
import { explainNothingToOverride, explainOverrideType, explainUnimplemented } from './override-errors';
import { explainProjectedSetter } from './projection-errors';
import { explainOverloads } from './overload-errors';
import { isTrivial } from './root-cause';
import { RULE_REASONS } from './rule-reasons';

/** Names one diagnostic of a text. */
export type ProblemKey = Pick<Finding, 'start' | 'code'>;

/** At least one of the two is there. */
export interface Why {
  explanation?: Explanation;
  positions?: Positions;
}

type Explainer = (finding: Finding, context: Context) => Draft | undefined;

const VERDICTS: Record<Severity, Verdict> = {
  error: 'rejected',
  warning: 'warning',
  info: 'hint',
  unsupported: 'unchecked',
};

/** For diagnostics that carry no cause. The first that has something to say wins. */
const EXPLAINERS: Readonly<Record<string, readonly Explainer[]>> = {
  ABSTRACT_CLASS_MEMBER_NOT_IMPLEMENTED: [explainUnimplemented],
  ABSTRACT_MEMBER_NOT_IMPLEMENTED: [explainUnimplemented],
  CAN_BE_VARIANT: [explainHint],
  CANNOT_INFER_PARAMETER_TYPE: [explainFailedInference],
  INAPPLICABLE_CANDIDATE: [explainFailedInference],
  NONE_APPLICABLE: [explainMissingMember, explainOverloads],
  NOTHING_TO_OVERRIDE: [explainNothingToOverride],
  PROPERTY_TYPE_MISMATCH_ON_OVERRIDE: [explainOverrideType],
  RETURN_TYPE_MISMATCH_ON_OVERRIDE: [explainOverrideType],
  SETTER_PROJECTED_OUT: [explainProjectedSetter],
  UNRESOLVED_REFERENCE: [explainMissingMember],
  UNRESOLVED_REFERENCE_WRONG_RECEIVER: [explainFailedInference, explainMissingMember],
  UNSAFE_CALL: [explainUnsafeCall],
  UNSAFE_OPERATOR_CALL: [explainUnsafeCall],
  VAR_TYPE_MISMATCH_ON_OVERRIDE: [explainOverrideType],
};

const FOLLOW_ON = 'This only follows from another error nearby. Fix that one first, and this one may go with it.';

function fromCause(finding: Finding, context: Context): Draft | undefined {
  const { cause } = finding;
  switch (cause?.kind) {
    case 'mismatch': {
      // A failed inference may leave types that do fit, or that are only half known. Their derivation tells nothing.
      const { actual, expected } = cause;
      const isTelling = !isSubtype(actual, expected) && !containsVariable(expected);
      return isTelling ? explainFit(cause, context) : explainFailedInference(finding, context);
    }
    case 'position':
      return explainPosition(finding, cause, context);
    case 'bound':
      return explainBound(cause, context);
    case 'erased':
      return explainErased(finding, cause, context);
    case 'notReified':
      // `reified` would not make `T()` or `T.x` legal, so these are told by their own rule.
      return finding.code in RULE_REASONS ? undefined : explainNotReified(finding, cause, context);
    case undefined:
      return undefined;
  }
}

export function explainFinding(file: ResolvedFile, finding: Finding): Explanation {
  const context = { file, names: new TypeNames() };
  let draft = fromCause(finding, context);
  for (const explainer of EXPLAINERS[finding.code] ?? []) draft ??= explainer(finding, context);
  const reasons = finding.followOn ? [FOLLOW_ON] : (RULE_REASONS[finding.code] ?? []);
  draft ??= { summary: finding.message, steps: reasons.map((text) => ({ text })) };
  return finish(context, draft, VERDICTS[finding.severity], finding);
}

export function findProblem(file: ResolvedFile, { start, code }: ProblemKey): Finding | undefined {
  return file.reporter.findings.find((finding) => finding.start === start && finding.code === code);
}

export function whyAtOffset(file: ResolvedFile, offset: number, selected?: ProblemKey): Why | null {
  const { findings } = file.reporter;
  const errors = findings.filter(({ severity }) => severity === 'error' || severity === 'warning');
  const named = typeParameterAt(file, offset);
  const positions = (named && positionsOf(file, named)) ?? undefined;
  const here = (selected && findProblem(file, selected)) ?? findings.find((finding) => covers(finding, offset));
  const finding = here ?? (positions ? undefined : nearest(file, offset, errors, (error) => error));
  if (finding) {
    const broken = finding.cause?.kind === 'position' ? positionsOf(file, finding.cause.parameter) : null;
    return { explanation: explainFinding(file, finding), positions: broken ?? positions };
  }
  if (positions) return { positions };
  const explanation = explainAccepted(file, offset);
  return explanation ? { explanation } : null;
}

function explainAccepted(file: ResolvedFile, offset: number): Explanation | undefined {
  const { expectations } = file.semantics;
  const onLine = onLineOf(file, offset, expectations, ({ expression }) => expression);
  const accepted = onLine
    .filter(
      ({ actual, expected, call }) => !containsError(actual) && !containsError(expected) && call?.applicable !== false,
    )
    .map((expectation) => ({ expectation, derivation: deriveSubtype(expectation.actual, expectation.expected) }))
    .filter(({ derivation }) => derivation.holds && !restsOnUnknown(derivation));
  // "A `String` is a `String`" is only worth saying where there is nothing else to say.
  const telling = accepted.filter(({ derivation }) => !isTrivial(derivation));
  const chosen = nearest(
    file,
    offset,
    telling.length > 0 ? telling : accepted,
    ({ expectation }) => expectation.expression,
  );
  if (!chosen) return undefined;
  const context = { file, names: new TypeNames() };
  return finish(context, explainFit(chosen.expectation, context), 'allowed', chosen.expectation.expression);
}
