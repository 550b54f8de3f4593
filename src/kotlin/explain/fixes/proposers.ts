/** Which kinds of change are worth trying for which problem. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Cause, Finding } from '../../symbols/reporter';
import type { Expression } from '../../syntax/ast';
import { findCollision } from '../inference/constraints';
import { forMissingBound, forViolatedBound, withoutFaultyBound } from './bounds';
import { forForbiddenArgument, reify, starErasedArguments, starMissingArguments } from './erasure';
import { forPositionConflict, forVarianceGaps, forVarianceHint } from './modifiers';
import { projectExpectedType, unproject } from './projections';
import { KINDS, type Proposal, type Proposer } from './proposal';
import {
  forMissingMember,
  forNullableReceiver,
  forOverrideType,
  makeGeneric,
  makeOtherValue,
  swapTypes,
} from './retyping';
import { addInline, addJvmName, removeNullMark, removeVarianceKeyword } from './slips';
import { nodesAround } from './written-types';

const BY_CAUSE: Record<Cause['kind'], readonly Proposer[]> = {
  mismatch: [forVarianceGaps, projectExpectedType, unproject, forMissingBound, makeGeneric, swapTypes, makeOtherValue],
  bound: [forViolatedBound],
  position: [forPositionConflict],
  erased: [reify, starErasedArguments],
  notReified: [reify],
};

const NO_FITTING_CALL = [forMissingBound, unproject, makeGeneric, forMissingMember, forNullableReceiver];
const MAY_BE_NULL = [forMissingBound, unproject, forNullableReceiver];

const BY_CODE: Readonly<Record<string, readonly Proposer[]>> = {
  BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED: [withoutFaultyBound],
  BOUNDS_NOT_ALLOWED_IF_BOUNDED_BY_TYPE_PARAMETER: [withoutFaultyBound],
  CAN_BE_VARIANT: [forVarianceHint],
  CANNOT_INFER_PARAMETER_TYPE: [forMissingBound, unproject],
  CONFLICTING_JVM_DECLARATIONS: [addJvmName],
  CONFLICTING_PROJECTION: [removeVarianceKeyword],
  CONFLICTING_UPPER_BOUNDS: [withoutFaultyBound],
  EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS: MAY_BE_NULL,
  FINAL_UPPER_BOUND: [withoutFaultyBound],
  FINITE_BOUNDS_VIOLATION: [withoutFaultyBound],
  INAPPLICABLE_CANDIDATE: NO_FITTING_CALL,
  NO_TYPE_ARGUMENTS_ON_RHS: [starMissingArguments],
  NONE_APPLICABLE: NO_FITTING_CALL,
  NULLABLE_SUPERTYPE: [removeNullMark],
  ONLY_ONE_CLASS_BOUND_ALLOWED: [withoutFaultyBound],
  PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE: [removeVarianceKeyword],
  PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT: [removeVarianceKeyword],
  PROPERTY_TYPE_MISMATCH_ON_OVERRIDE: [forOverrideType],
  REDUNDANT_PROJECTION: [removeVarianceKeyword],
  REIFIED_TYPE_FORBIDDEN_SUBSTITUTION: [forForbiddenArgument],
  REIFIED_TYPE_PARAMETER_NO_INLINE: [addInline],
  RETURN_TYPE_MISMATCH_ON_OVERRIDE: [forOverrideType],
  UNRESOLVED_REFERENCE: NO_FITTING_CALL,
  UNRESOLVED_REFERENCE_WRONG_RECEIVER: [forMissingBound, forMissingMember],
  UNSAFE_CALL: MAY_BE_NULL,
  UNSAFE_INFIX_CALL: MAY_BE_NULL,
  UNSAFE_OPERATOR_CALL: MAY_BE_NULL,
  VAR_TYPE_MISMATCH_ON_OVERRIDE: [forOverrideType],
  VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED: [removeVarianceKeyword],
  WRONG_NUMBER_OF_TYPE_ARGUMENTS: [starMissingArguments],
};

/** An inference that failed has no one mismatch to report, but two of its constraints make one. */
function collisionAt(file: ResolvedFile, finding: Finding): Cause | undefined {
  if (!/MISMATCH$|WRONG_RECEIVER$|^CANNOT_INFER/.test(finding.code)) return undefined;
  for (const node of nodesAround(file, finding)) {
    for (const { bounds } of file.semantics.calls.get(node)?.inference() ?? []) {
      const collision = findCollision(bounds);
      if (!collision) continue;
      const [actual, expected] = collision.map(({ type }) => type);
      return { kind: 'mismatch', expression: node as Expression, actual, expected };
    }
  }
  return undefined;
}

/** Best first, each change once. */
export function proposalsFor(finding: Finding, file: ResolvedFile): Proposal[] {
  const cause = finding.cause ?? collisionAt(file, finding);
  const proposals = [
    ...(cause ? BY_CAUSE[cause.kind] : []).flatMap((propose) => propose({ ...finding, cause }, file)),
    ...(BY_CODE[finding.code] ?? []).flatMap((propose) => propose(finding, file)),
  ];
  const distinct = new Map<string, Proposal>();
  for (const proposal of proposals.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))) {
    const key = JSON.stringify(proposal.edits);
    const changes = proposal.edits.some(({ start, end, text }) => file.text.slice(start, end) !== text);
    if (changes && !distinct.has(key)) distinct.set(key, proposal);
  }
  return [...distinct.values()];
}
