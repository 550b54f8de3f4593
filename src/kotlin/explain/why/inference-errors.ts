/** Errors that come from working out a call's type arguments. */
import type { ResolvedCall } from '../../infer/semantics';
import type { Finding } from '../../symbols/reporter';
import { containsError, containsType } from '../../types/structure';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';
import { headerOf } from '../as-declared';
import { callsAt } from '../cursor';
import { constraintsOf } from '../inference/constraints';
import { code, quoteSignature } from '../wording/phrases';
import type { Context, Draft } from './explanation';

export interface CollisionDraft extends Draft {
  /** One of the two demands is a type argument that is written out or that the receiver has, so the other is a plain mismatch. */
  settled: boolean;
}

/** The two demands on a type parameter that cannot both be met, if there are such. */
export function explainCollision(call: ResolvedCall | undefined, { file, names }: Context): CollisionDraft | undefined {
  if (!call?.symbol.typeParameters.length) return undefined;
  for (const constraints of constraintsOf(file, names, call)) {
    const { collision, parameter } = constraints;
    if (!collision) continue;
    return {
      summary: `In this call of ${code(call.symbol.name)}, ${code(parameter.name)} has to be one type, and ${constraints.contradiction(collision)}.`,
      steps: collision
        .map((bound) => constraints.describe(bound))
        .map(({ demand, source, at }) => ({ text: `${demand}, because of ${source}.`, at })),
      settled: collision.some(
        ({ origin, relation }) => origin === 'explicit' || (origin === 'receiver' && relation === 'equal'),
      ),
    };
  }
  return undefined;
}

export function explainFailedInference(finding: Finding, context: Context): Draft | undefined {
  const [found] = callsAt(context.file, finding.start).filter(({ call }) => call.symbol.typeParameters.length > 0);
  const collision = explainCollision(found?.call, context);
  if (collision || !found || finding.code !== 'CANNOT_INFER_PARAMETER_TYPE' || finding.followOn) return collision;

  const { call, node } = found;
  const { symbol } = call;
  const parameter = symbol.typeParameters[call.typeArguments.findIndex(containsError)];
  if (!parameter) return undefined;
  const name = code(parameter.name);
  if (node.kind === 'reference') {
    return {
      summary: `A function value cannot be generic, so ${code(`::${symbol.name}`)} has to settle on one ${name}, and nothing here says which.`,
      steps: [
        { text: `Declare the type of what receives it, with a real type in place of ${name}.`, at: headerOf(symbol) },
      ],
    };
  }
  const placeholders = symbol.typeParameters.map((other) => (other === parameter ? '…' : '_')).join(', ');
  const fromArguments = takes(symbol, parameter)
    ? `The arguments given here do not reveal ${name}.`
    : `No parameter of ${quoteSignature(symbol)} mentions ${name}, so the arguments cannot reveal it.`;
  return {
    summary: `Nothing in this call of ${code(symbol.name)} says what ${name} is, and the compiler does not guess.`,
    steps: [
      { text: fromArguments, at: headerOf(symbol) },
      { text: 'Nor does the place that the result goes to. How it is used afterwards does not count.' },
      {
        text: `You can say it yourself, as in ${code(`${symbol.name}<${placeholders}>(…)`)}, or declare the type of what receives the result.`,
      },
    ],
  };
}

function takes(symbol: CallableSymbol, parameter: TypeParameterSymbol): boolean {
  const inputs = symbol.kind === 'function' ? symbol.parameters.map(({ type }) => type) : [];
  return [...inputs, ...(symbol.receiverType ? [symbol.receiverType] : [])].some((type) =>
    containsType(type, (part) => part.kind === 'parameter' && part.symbol === parameter),
  );
}
