/** Expressions whose type is inferred from several operands, as a generic call's is: `if`, `try` and the like. */
import { resolveType } from '../../symbols/resolve-type';
import { declareParameter } from '../../symbols/variables';
import { unwrap, type Expression, type IfExpression, type Span, type TryExpression } from '../../syntax/ast';
import { approximateUp } from '../../types/approximation';
import { anyType, isClass, isNothing, isUnit, nothingType, unitType } from '../../types/builtins';
import { captureFromExpression } from '../../types/capture';
import { commonSupertype } from '../../types/common-supertype';
import { functionShapeOf } from '../../types/function-types';
import { makeNotNull, withNullability } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import { UNSUPPORTED_TYPE, type Type } from '../../types/type';
import type { Body, LoopFrame } from '../body';
import { bind } from '../calls/bind';
import { completeOperand, conclude } from '../calls/conclude';
import { Inference } from '../calls/inference';
import { resolveAnnotations } from '../declarations/annotations';
import { Flow } from '../flow/flow';
import { STATEMENT, VALUE, type Operand, type Use } from '../operand';
import { reportMismatch } from './expected';
import { resolveCondition, resolveExpression } from './expression';

/** How the branches of an expression with this use are used. Notes whether the whole is used as a value. */
export function branchUse(body: Body, expression: Expression, use: Use): Use {
  if (use.kind === 'statement') return use.hint ? use : { kind: 'argument', expected: undefined, tail: true };
  if (!use.tail) body.semantics.usedAsValue.add(expression);
  return { kind: 'argument', expected: expectedOfBranches(use), tail: use.tail };
}

export function expectedOfBranches({ expected, hint }: Use): Type | undefined {
  return hint === 'cast' ? undefined : expected;
}

/** The value of one of several branches. With `nullableFirst`, as in `a ?: b`, the first cannot give `null`. */
export function joinBranches(
  body: Body,
  at: Span,
  branches: readonly Operand[],
  use: Use,
  nullableFirst = false,
): Operand {
  const isSimple = branches.every(({ open }) => !open || open.kind === 'literal') && !body.builder;
  const simple = isSimple ? joinSimple(body, branches, use, nullableFirst) : undefined;
  if (simple) return simple;
  const inference = new Inference(at, body.builder);
  const result = (inference.type = inference.newVariable('K'));
  // A reference is resolved as soon as it is bound, and has to know by then that its result is dropped.
  if (use.kind === 'value' && use.expected && adaptsReferences(use.expected, branches))
    inference.solver.add(result, use.expected, { origin: 'expectedType' });
  branches.forEach((branch, i) => {
    inference.parts.push(
      bind(body, inference, branch, nullableFirst && i === 0 ? withNullability(result, true) : result, 'other'),
    );
  });
  if (use.kind === 'value' && takesExpectedType(use, branches) && !nullableFirst) {
    inference.solver.attempt(() => inference.solver.addEqual(result, use.expected as Type, { origin: 'expectedType' }));
  }
  const joined = conclude(body, inference, use.hint === 'cast' ? VALUE : use);
  if (joined.open) return joined;
  const misfits = inference.parts.filter(({ operand, failure }) => failure && operand.open?.kind === 'lambda');
  for (const part of misfits) {
    const site = { role: 'other', code: 'ARGUMENT_TYPE_MISMATCH', settled: part } as const;
    reportMismatch(body, { ...part.operand, type: part.actual }, use.expected ?? joined.type, site);
  }
  return misfits.length > 0 ? { type: anyType() } : joined;
}

function adaptsReferences(expected: Type, branches: readonly Operand[]): boolean {
  const shape = functionShapeOf(expected);
  if (!shape || !isUnit(shape.returnType)) return false;
  return branches.every(({ open, type }) =>
    open ? open.kind === 'reference' || open.kind === 'lambda' : isSubtype(type, expected),
  );
}

/** Most branches have types of their own, and need no solver. */
function joinSimple(
  body: Body,
  branches: readonly Operand[],
  { kind, expected }: Use,
  nullableFirst: boolean,
): Operand | undefined {
  const types = branches.map(({ type }, i) => (nullableFirst && i === 0 ? makeNotNull(type) : type));
  const known = types.filter((type) => type.kind !== 'error');
  let type =
    types.find((one) => one === UNSUPPORTED_TYPE) ?? (known.length === 0 ? (types[0] ?? unitType()) : undefined);
  if (kind === 'statement') type ??= types.every(isNothing) ? nothingType() : unitType();
  const reached = known.filter((one) => !isNothing(one));
  type ??= approximateUp(commonSupertype((reached.length > 0 ? reached : known).map(captureFromExpression)), {
    captures: 'expression',
  });
  if (type.kind === 'integerLiteral') {
    const nodes = branches.flatMap(({ open }) => open?.nodes ?? []);
    return type.nullable ? undefined : { type, open: { kind: 'literal', nodes } };
  }
  if (expected && !isSubtype(type, expected) && types.every((one) => isSubtype(one, expected))) type = expected;
  for (const branch of branches) completeOperand(body, branch, type);
  return { type };
}

/** An `if`, `when` or `try` has exactly the type that is expected of it, unless a smart cast could follow. */
function takesExpectedType({ expected, hint }: Use, branches: readonly Operand[]): boolean {
  const isElvis = ({ expression }: Operand): boolean => {
    const node = expression && unwrap(expression);
    return node?.kind === 'binary' && node.operator === '?:';
  };
  return !!expected && !hint && !isUnit(expected) && !isClass(expected, 'kotlin.Any') && !branches.some(isElvis);
}

/** For an `if` or `when` that does not cover every case. */
export function discardBranches(body: Body, branches: readonly Operand[]): Operand {
  for (const branch of branches) completeOperand(body, branch);
  return { type: unitType() };
}

/** Resolves a branch from `start`, and adds the flow that it ends with to `ends`. */
export function resolveBranch(body: Body, branch: Expression, use: Use, start: Flow, ends: Flow[]): Operand {
  body.flow = start;
  const operand = resolveExpression(body, branch, use);
  ends.push(body.flow);
  return operand;
}

export function resolveIf(body: Body, expression: IfExpression, use: Use): Operand {
  const { value } = resolveCondition(body, expression.condition);
  const start = body.flow;
  const inner = branchUse(body, expression, use);
  const ends: Flow[] = [];
  const branches = [resolveBranch(body, expression.then, inner, start.assume(value, 'true'), ends)];
  if (expression.else) branches.push(resolveBranch(body, expression.else, inner, start.assume(value, 'false'), ends));
  else ends.push(start.assume(value, 'false'));
  body.flow = Flow.join(ends);
  if (expression.else) return joinBranches(body, expression, branches, use);
  const unit = discardBranches(body, branches);
  return body.semantics.usedAsValue.has(expression) && use.expected ? { type: use.expected } : unit;
}

function jumpLists(loop: LoopFrame | undefined): Flow[][] {
  return loop ? [loop.breaks, loop.continues, ...jumpLists(loop.parent)] : [];
}

export function resolveTry(body: Body, expression: TryExpression, use: Use): Operand {
  const inner = branchUse(body, expression, use);
  const start = body.flow;
  const ends: Flow[] = [];
  const earlierJumps = jumpLists(body.loop).map((jumps) => [jumps, jumps.length] as const);
  const outerWrites = body.afterWrites;
  const writes: Flow[] = (body.afterWrites = []);
  const branches = [resolveBranch(body, expression.body, inner, start, ends)];
  const interrupted = Flow.join([start, ...writes]);
  for (const { parameter, body: handler } of expression.catches) {
    resolveAnnotations(body, parameter.annotations);
    const caught = declareParameter(parameter, body.scope, parameter.type && resolveType(parameter.type, body.scope));
    branches.push(
      body.inScope(body.scope.withNames([caught]), () => resolveBranch(body, handler, inner, interrupted, ends)),
    );
  }
  body.afterWrites = outerWrites;
  outerWrites?.push(...writes);
  let end = Flow.join(ends);
  if (expression.finally) {
    const leaving = earlierJumps.map(([jumps, count]) => [jumps, count, jumps.length] as const);
    const entry = (body.flow = Flow.join([start, ...writes]));
    resolveExpression(body, expression.finally, STATEMENT);
    end = end.followedBy(entry, body.flow);
    // A `break` or `continue` out of the `try` passes through `finally` too.
    for (const [jumps, from, to] of leaving) {
      for (let i = from; i < to; i++) jumps[i] = jumps[i].followedBy(entry, body.flow);
    }
  }
  body.flow = end;
  return joinBranches(body, expression, branches, use);
}
