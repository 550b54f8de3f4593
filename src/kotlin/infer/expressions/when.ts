import type * as ast from '../../syntax/ast';
import { isMarkedNullable, mayBeNull } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import { ERROR_TYPE } from '../../types/type';
import type { Body } from '../body';
import { missingCases } from '../flow/exhaustiveness';
import { Flow, Value, type Facts } from '../flow/flow';
import { readVariable, withSmartCast } from '../flow/smart-casts';
import { type Operand, type Use } from '../operand';
import { declareLocal } from '../statements/locals';
import { branchUse, discardBranches, joinBranches, resolveBranch } from './branches';
import { instanceTest } from './casts';
import { equalityTest, resolveCompared, testOperand } from './conditions';
import { resolveCondition, resolveValue } from './expression';
import { resolveContains, resolveOperatorReceiver } from './operators';

export function resolveWhen(body: Body, expression: ast.WhenExpression, use: Use): Operand {
  return body.inScope(body.scope.child(), () => {
    const subject = expression.subject && resolveSubject(body, expression.subject);
    const inner = branchUse(body, expression, use);
    // What was known of an unstable subject before the `when` cannot rule a case out.
    const stale = subject?.instability ? body.flow.factsOf(subject.value as Value) : undefined;
    const ends: Flow[] = [];
    const branches: Operand[] = [];
    let rest = body.flow;
    for (const branch of expression.branches) {
      const matched = matchBranch(body, branch, subject, rest);
      rest = body.flow;
      branches.push(resolveBranch(body, branch.body, inner, matched, ends));
    }
    const hasElse = expression.branches.some((branch) => takesAll(body, branch, subject));
    const missing = hasElse ? [] : subject ? uncovered(subject, rest.factsOf(subject.value as Value), stale) : ['else'];
    if (!hasElse && missing.length === 0 && subject && leavesNullToNegation(body, expression, subject))
      missing.push('null');
    body.semantics.missingCases.set(expression, missing);
    if (missing.length > 0 || ends.length === 0) ends.push(rest);
    body.flow = Flow.join(ends);
    const hasValue = missing.length === 0 || body.semantics.usedAsValue.has(expression);
    if (!hasValue) return discardBranches(body, branches);
    const result = joinBranches(body, expression, branches, use);
    // A `when` with missing cases has that error alone.
    return missing.length > 0 && use.kind === 'value' && use.expected && !use.hint ? { type: use.expected } : result;
  });
}

function resolveSubject(body: Body, subject: ast.Expression | ast.PropertyDeclaration): Operand {
  if (subject.kind === 'property') {
    const symbol = declareLocal(body, subject);
    return readVariable(body, symbol, symbol.type, subject);
  }
  const operand = resolveValue(body, subject);
  (operand.value ??= new Value(true)).named = true;
  return operand;
}

function uncovered({ type, declaredType }: Operand, facts: Facts, stale: Facts | undefined): string[] {
  const fresh: Facts = {
    types: facts.types.filter((known) => !stale?.types.includes(known) || stale.types.length < facts.types.length),
    excluded: facts.excluded.slice(stale?.excluded.length),
    among: stale ? undefined : facts.among,
  };
  const missing = missingCases(type, fresh);
  const asDeclared = missing.length > 0 && declaredType ? missingCases(declaredType, fresh) : missing;
  return asDeclared.length === 0 || missing[0] === 'else' ? asDeclared : missing;
}

/** An `else`, or an `is T` for a subject of that very type parameter. */
function takesAll({ semantics }: Body, { conditions, guard }: ast.WhenBranch, subject: Operand | undefined): boolean {
  if (guard || conditions.length === 0) return !guard;
  if (subject?.type.kind !== 'parameter') return false;
  return conditions.some((condition) => {
    const tested = condition.kind === 'isCondition' && !condition.negated && semantics.typeRefs.get(condition.type);
    return tested && tested.kind === 'parameter' && isSubtype(subject.type, tested);
  });
}

/** `!is Dog` matches null, but kotlinc does not count that as covering it. */
function leavesNullToNegation({ semantics }: Body, { branches }: ast.WhenExpression, { type }: Operand): boolean {
  if (!mayBeNull(type)) return false;
  const conditions = branches.flatMap((branch) => (branch.guard ? [] : branch.conditions));
  const namesNull = (condition: ast.WhenCondition): boolean => {
    if (condition.kind === 'inCondition') return false;
    const tested =
      condition.kind === 'isCondition' ? semantics.typeRefs.get(condition.type) : semantics.types.get(condition.value);
    return !tested || isMarkedNullable(tested);
  };
  return (
    conditions.some((condition) => condition.kind === 'isCondition' && condition.negated) && !conditions.some(namesNull)
  );
}

/** Gives the flow into the branch, and leaves `body.flow` as the flow past it. */
function matchBranch(body: Body, branch: ast.WhenBranch, subject: Operand | undefined, start: Flow): Flow {
  const hits: Flow[] = [];
  body.flow = start;
  for (const condition of branch.conditions) {
    const value = resolveWhenCondition(
      body,
      condition,
      subject && !subject.instability ? withSmartCast(body, subject) : subject,
    );
    hits.push(body.flow.assume(value, 'true'));
    body.flow = body.flow.assume(value, 'false');
  }
  const matched = hits.length > 0 ? Flow.join(hits) : start;
  if (!branch.guard) return matched;
  const missed = body.flow;
  body.flow = matched;
  const { value } = resolveCondition(body, branch.guard);
  const guarded = body.flow.assume(value, 'true');
  body.flow = Flow.join([missed, body.flow.assume(value, 'false')]);
  return guarded;
}

function resolveWhenCondition(
  body: Body,
  condition: ast.WhenCondition,
  subject: Operand | undefined,
): Value | undefined {
  if (condition.kind === 'valueCondition') {
    if (subject)
      return testOperand(equalityTest(body, subject, resolveCompared(body, condition.value), false), false).value;
    return resolveCondition(body, condition.value).value;
  }
  const tested = subject ?? { type: ERROR_TYPE };
  if (condition.kind === 'isCondition')
    return testOperand(instanceTest(body, tested, condition.type), condition.negated).value;
  resolveContains(
    body,
    { ...tested, expression: undefined },
    resolveOperatorReceiver(body, condition.range),
    condition,
    condition,
  );
  return undefined;
}
