/** Why a value does or does not fit the place where it stands. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { Expectation } from '../../infer/semantics';
import { unwrap, type Expression } from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { approximateUp } from '../../types/approximation';
import { nullType } from '../../types/builtins';
import type { Derivation } from '../../types/derivation';
import { isFunctionClass } from '../../types/function-types';
import { sameType } from '../../types/structure';
import { deriveSubtype, isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import { headerOf } from '../as-declared';
import { callsAt } from '../cursor';
import { code, excerpt, ownerOf, sentence } from '../wording/phrases';
import { UNKNOWNS } from '../writable-type';
import { derivationStep } from './derivation-steps';
import type { Context, Draft, Reason } from './explanation';
import { explainCollision } from './inference-errors';
import { explainProjectedOut, projectedRead, propertyType } from './projection-errors';
import { summarize } from './root-cause';

export interface Fit {
  expression: Expression;
  actual: Type;
  expected: Type;
}

export function expectationOf({ semantics }: ResolvedFile, { expression, expected }: Fit): Expectation | undefined {
  const candidates = semantics.expectations.filter((other) => other.expression === expression);
  return candidates.findLast((other) => other.expected === expected) ?? candidates.at(-1);
}

/** The expected type, with the unknown of a projection in place where there is one. */
export function unapproximated(expected: Type, expectation: Expectation | undefined): Type {
  const call = expectation?.role === 'assignment' ? expectation.call : undefined;
  const type = call?.symbol.kind === 'variable' ? propertyType(call) : expected;
  return type.kind === 'captured' ? type : expected;
}

export function explainFit(fit: Fit, context: Context): Draft {
  const { file, names } = context;
  const { expression, expected } = fit;
  const expectation = expectationOf(file, fit);
  const actual = plainly(fit);
  const derivation = deriveSubtype(actual, expected);
  const details = (): Reason[] => [
    ...setting({ ...fit, actual }, expectation, context),
    derivationStep(derivation, context),
  ];
  if (derivation.holds) return { summary: summarize(derivation, context), steps: details() };

  const call = expectation?.call;
  const projectedOut = call && explainProjectedOut(call, unapproximated(expected, expectation), actual, context);
  if (projectedOut) return projectedOut;

  const collision = explainCollision(call, context);
  if (collision && (!collision.settled || expectation?.role === 'receiver')) {
    return {
      summary: collision.summary,
      steps: [
        ...collision.steps,
        ...(isAboutArguments(derivation, expectation) ? [derivationStep(derivation, context)] : []),
      ],
    };
  }
  const read = projectedRead(expression, context);
  const summary = read
    ? `Read through a projection, ${excerpt(file.text, expression)} is only known to be ${names.a(actual)}, which need not be ${names.a(expected)}.`
    : summarize(derivation, context);
  return { summary, steps: [...details(), ...relatedCollision(expression, expectation, context)] };
}

/** A value of an unknown type is told by what is known of it, where that changes no verdict. */
function plainly({ actual, expected }: Fit): Type {
  const known = actual.kind === 'captured' ? approximateUp(actual, UNKNOWNS) : actual;
  return isSubtype(known, expected) === isSubtype(actual, expected) ? known : actual;
}

/** After a failed inference the expected type is a guess, whose derivation only helps if variance plays a part. */
function isAboutArguments({ args }: Derivation, expectation: Expectation | undefined): boolean {
  return expectation?.role === 'argument' && args.some(({ variance }) => variance === 'invariant');
}

/** The value's own call, or the call whose lambda it is the result of, may be where the trouble starts. */
function relatedCollision(expression: Expression, expectation: Expectation | undefined, context: Context): Reason[] {
  const { file } = context;
  const takesIt = ({ expression: argument }: { expression?: Expression }): boolean =>
    argument?.kind === 'lambda' && argument.start < expression.start && expression.end < argument.end;
  const around =
    expectation?.role === 'return'
      ? callsAt(file, expression.start).find(({ call }) => call.args.some(takesIt))
      : undefined;
  const collision =
    explainCollision(file.semantics.calls.get(unwrap(expression)), context) ?? explainCollision(around?.call, context);
  return collision && !collision.settled ? [{ text: collision.summary, holds: false, because: collision.steps }] : [];
}

/** Where the two types come from. */
function setting(
  { expression, actual, expected }: Fit,
  expectation: Expectation | undefined,
  context: Context,
): Reason[] {
  const { names, file } = context;
  const needed = names.a(expected);
  const { role = 'other', call, expectedRef } = expectation ?? {};
  const isInvoke = !!call?.symbol.owner && isFunctionClass(call.symbol.owner);
  const named = isInvoke ? undefined : call;
  const parameter = named?.args.find((argument) => argument.expression === expression)?.parameter;
  const callee = named && code(named.symbol.name);
  const isNamed = parameter && parameter.source.origin !== 'java';
  const demands: Record<Expectation['role'], string> = {
    initializer: `the declared type asks for ${needed}`,
    assignment: `${callee ?? 'the variable'} holds ${needed}`,
    return: `the result has to be ${needed}`,
    argument: `${callee ?? 'the function'} needs ${needed}${isNamed ? ` for ${code(parameter.name)}` : ''}`,
    receiver: `${callee ?? 'the function'} can only be called on ${needed}`,
    other: `${needed} is needed here`,
  };
  const demand = { text: sentence(demands[role]), at: expectedRef ?? (parameter && headerOf(parameter)) };
  const [value, type] = [excerpt(file.text, expression), names.asWritten(actual)];
  if (sameType(actual, nullType()) || value === names.of(type)) return [demand];
  const read = projectedRead(expression, context);
  const { kind } = unwrap(expression);
  const text =
    kind === 'if' || kind === 'when'
      ? `The narrowest type that covers every branch of this \`${kind}\` is ${names.of(type)}.`
      : `${value} is ${names.a(type)}.`;
  return [
    demand,
    { text, at: expression },
    ...(read ? [read] : []),
    ...hiddenName(expression, [actual, expected], file),
  ];
}

/** A function's `<T>` hides the `T` of its class, which the class's members still have. */
function hiddenName({ start }: Expression, types: readonly Type[], { tree, semantics }: ResolvedFile): Reason[] {
  const inSight = pathAt(tree, start).flatMap((node) => ('typeParameters' in node ? node.typeParameters : []));
  return types.flatMap((type) => {
    const declaration = type.kind === 'parameter' && inSight.findLast(({ name }) => name.text === type.symbol.name);
    const hider = declaration && semantics.symbols.get(declaration);
    if (!hider || hider.kind !== 'typeParameter' || hider === type.symbol) return [];
    const name = code(hider.name);
    const text = `There are two type parameters named ${name}. The one that ${ownerOf(hider)} declares has nothing to do with the ${name} of ${ownerOf(type.symbol)}.`;
    return [{ text, at: declaration }];
  });
}
