/** `a += b` and `a++`, which read, call and perhaps write. */
import {
  unwrap,
  type Assignment,
  type Expression,
  type IncrementExpression,
  type IndexExpression,
} from '../../syntax/ast';
import { isUnit } from '../../types/builtins';
import { makeNotNull, withNullability } from '../../types/nullability';
import type { Body } from '../body';
import type { Candidate } from '../calls/candidate';
import { choose, type Choice } from '../calls/choose';
import { abandonArguments, commit, recordingAt, resultType } from '../calls/commit';
import { mayBeValid } from '../calls/report-choice';
import { operatorSite, type CallSite } from '../calls/site';
import { record, resolveArgument } from '../expressions/expression';
import { callIndexed, indexSite, resolveIndexing, type Indexing } from '../expressions/invocation';
import { ARITHMETIC, binarySite } from '../expressions/operators';
import type { VariableAccess } from '../expressions/reads';
import { isSafeChain } from '../expressions/safe-chains';
import { VALUE, expecting, type Operand } from '../operand';
import { type CompoundAssignment, type ResolvedCall } from '../semantics';
import { reportNoVariable, resolveTarget, store, writeType } from './assignment';

interface Updated {
  /** The value before the update. */
  readonly current: VariableAccess;
  readonly index?: { node: IndexExpression; indexing: Indexing };
}

function resolveUpdated(body: Body, written: Expression): Updated {
  const node = unwrap(written);
  if (node.kind !== 'index') {
    const current = resolveTarget(body, written);
    const isSafe = written.kind === 'member' && written.safe && current.variable;
    return { current: isSafe ? { ...current, type: current.variable?.type ?? makeNotNull(current.type) } : current };
  }
  // The whole update is skipped with a safe chain, so the element is never missing.
  const indexing = { ...resolveIndexing(body, node), safe: false };
  const current = callIndexed(body, indexSite(node, indexing), VALUE, recordingAt(body, node));
  current.expression = node;
  record(body, node, current);
  record(body, written, current);
  const settled = indexing.indices.map(({ expression, type }) => ({
    expression,
    type: (expression && body.semantics.types.get(expression)) ?? type,
  }));
  return { current, index: { node, indexing: { ...indexing, indices: settled } } };
}

export function resolveCompoundAssignment(body: Body, assignment: Assignment): void {
  const updated = resolveUpdated(body, assignment.target);
  const { current, index } = updated;
  const value = resolveArgument(body, assignment.value);
  const name = ARITHMETIC[assignment.operator[0]];
  const [inPlaceSite, plainSite] = [`${name}Assign`, name].map((called) =>
    binarySite(called, current, value, assignment.operatorSpan),
  );
  const [inPlace, plain] = [choose(body, inPlaceSite), choose(body, plainSite)];

  const canStore = plain.successful && takesResult(body, updated, plain.candidates[0]);
  if (inPlace.successful && canStore) {
    const message = `Both \`${name}Assign\` and \`${name}\` fit here, so it is unclear whether the value is changed or replaced.`;
    body.reporter.error('ASSIGN_OPERATOR_AMBIGUITY', assignment.operatorSpan, message);
  }
  if (index && !inPlace.successful && !canStore && (plain.successful || inPlace.candidates.length > 0)) {
    const isUnknown = current.type.kind === 'error' || mayBeValid(body, plainSite);
    const message = `\`${assignment.operator}\` needs a \`${name}Assign\` for this element, or a \`${name}\` and a \`set\` that takes its result.`;
    if (!isUnknown) body.reporter.error('UNRESOLVED_REFERENCE', assignment.operatorSpan, message);
    abandonArguments(body, plainSite, undefined, isUnknown);
  } else if (!inPlace.successful && (plain.successful || inPlace.candidates.length === 0)) {
    update(body, assignment, updated, plainSite, plain);
  } else {
    const remember = (operator: ResolvedCall): void =>
      void body.semantics.compounds.set(assignment, { operator, stores: false, indexSet: undefined });
    commit(body, inPlaceSite, inPlace, VALUE, { record: remember });
  }
}

/** Whether the result of `plus` could be written back. */
function takesResult(body: Body, { current: { variable }, index }: Updated, operator: Candidate): boolean {
  const type = resultType(body, operator);
  const { solver } = operator;
  if (!index)
    return (
      !!variable?.symbol.mutable && solver.attempt(() => solver.add(type, variable.type, { origin: 'other' }), true)
    );
  const result: Operand = { type, open: { kind: 'call', inference: operator, nodes: [] } };
  return choose(body, indexSite(index.node, index.indexing, result)).successful;
}

export function resolveIncrement(body: Body, expression: IncrementExpression): Operand {
  const updated = resolveUpdated(body, expression.operand);
  const start = expression.prefix ? expression.start : expression.end - 2;
  // `a++` works on a copy of `a`, for which no smart cast is even considered.
  const { current } = updated;
  const operand = !expression.prefix && current.unstableType ? { ...current, unstableType: undefined } : current;
  const site = operatorSite(expression.operator === '++' ? 'inc' : 'dec', operand, [], {
    start,
    end: start + 2,
  });
  const result = update(body, expression, updated, site, choose(body, site));
  if (isUnit(result.type))
    body.reporter.error('INC_DEC_SHOULD_NOT_RETURN_UNIT', site.at, `\`${site.name}\` has to give the new value.`);
  const type = expression.prefix ? result.type : current.type;
  return { type: isSafeChain(expression.operand) ? withNullability(type, true) : type };
}

/** Calls the operator and writes its result back. */
function update(
  body: Body,
  node: Assignment | IncrementExpression,
  { current, index }: Updated,
  site: CallSite,
  choice: Choice,
): Operand {
  let compound: CompoundAssignment | undefined;
  const use = expecting(current.variable && writeType(current.variable.type));
  const { type } = commit(body, site, choice, use, {
    record: (operator) =>
      void body.semantics.compounds.set(node, (compound = { operator, stores: true, indexSet: undefined })),
  });
  if (index) {
    const setSite = indexSite(index.node, index.indexing, { type });
    if (current.type.kind !== 'error')
      callIndexed(body, setSite, VALUE, { record: (call) => void (compound && (compound.indexSet = call)) });
  } else if (current.variable) {
    if (node.kind === 'increment' && isUnit(type)) return { type };
    store(body, current, { type }, site.at, node.kind === 'increment' ? 'RESULT_TYPE_MISMATCH' : undefined);
  } else {
    reportNoVariable(body, current, current.expression ?? node);
  }
  return { type };
}
