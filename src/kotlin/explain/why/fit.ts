/** Why a value does or does not fit the place where it stands. */
import type { Expectation } from '../../infer/semantics';
import { unwrap, type Expression } from '../../syntax/ast';
import { sameType } from '../../types/structure';
import { nullType } from '../../types/builtins';
import { deriveSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import { code, excerpt, headerOf, sentence } from '../wording/phrases';
import { derivationStep } from './derivation-steps';
import type { Context, Draft, Reason } from './explanation';
import { explainCollision } from './inference-errors';
import { explainProjectedOut, unknownIn } from './projected-out';
import { summarize } from './root-cause';

export interface Fit {
  expression: Expression;
  actual: Type;
  expected: Type;
}

export function explainFit(fit: Fit, context: Context): Draft {
  const { actual, expected, expression } = fit;
  const { expectations, calls } = context.file.semantics;
  const expectation = expectations.findLast((other) => unwrap(other.expression) === unwrap(expression));
  const derivation = deriveSubtype(actual, expected);
  if (!derivation.holds) {
    const projectedOut =
      expected.kind === 'captured' && explainProjectedOut(actual, expected, expectation?.call, context);
    if (projectedOut) return projectedOut;
  }
  const summary = summarize(derivation, context);
  const inference = derivation.holds
    ? []
    : [expectation?.call, calls.get(unwrap(expression))].flatMap((call) =>
        call ? (explainCollision(call, context) ?? []) : [],
      );
  return {
    summary,
    steps: [...setting(fit, expectation, context), derivationStep(derivation, context), ...inference.slice(0, 1)],
  };
}

/** Where the two types come from. */
function setting(
  { expression, actual, expected }: Fit,
  expectation: Expectation | undefined,
  context: Context,
): Reason[] {
  const { names, file } = context;
  const needed = names.a(expected);
  const { role, call, expectedRef } = expectation ?? {};
  const parameter = call?.args.find((argument) => argument.expression === expectation?.expression)?.parameter;
  const callee = call && code(call.symbol.name);
  const demands: Record<Expectation['role'], string> = {
    initializer: `the declared type asks for ${needed}`,
    assignment: `${callee ?? 'the variable'} holds ${needed}`,
    return: `the result has to be ${needed}`,
    argument: `${callee ?? 'the function'} needs ${needed}${parameter ? ` for ${code(parameter.name)}` : ''}`,
    receiver: `${callee ?? 'the function'} can only be called on ${needed}`,
    other: `${needed} is needed here`,
  };
  const demand = { text: sentence(demands[role ?? 'other']), at: expectedRef ?? (parameter && headerOf(parameter)) };
  if (sameType(actual, nullType())) return [demand];
  const given = { text: `${excerpt(file.text, expression)} is ${names.a(names.asWritten(actual))}.`, at: expression };
  return [demand, given, ...projectedRead(expression, context)];
}

/** A value read through `in` or `*` is vaguer than its declaration suggests. */
export function projectedRead(expression: Expression, { file, names }: Context): Reason[] {
  const call = file.semantics.calls.get(unwrap(expression));
  const receiver = call?.dispatchReceiver ?? call?.extensionReceiver;
  if (!call || !receiver) return [];
  const declared = call.symbol.kind === 'function' ? call.symbol.returnType : call.symbol.type;
  const written = names.asWritten(receiver.type);
  if (declared.kind !== 'parameter' || written.kind !== 'class') return [];
  const hidden = written.args.find(({ variance }) => variance === 'in' || variance === 'star');
  const isHidden =
    written.args.length === 1 ||
    !!unknownIn(call.type) ||
    written.args[written.symbol.typeParameters.indexOf(declared.symbol)] === hidden;
  if (!hidden || !isHidden) return [];
  const reality = hidden.type
    ? `values of any supertype of ${names.of(hidden.type)}, even \`Any?\``
    : 'values of a type that it does not reveal';
  return [
    {
      text: `It is read from ${names.a(written)}, which may hold ${reality}.`,
      variance: hidden.type ? 'in' : undefined,
      at: receiver.kind === 'expression' ? receiver.expression : undefined,
    },
  ];
}
