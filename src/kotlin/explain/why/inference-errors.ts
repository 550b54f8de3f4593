/** Errors that come from working out a call's type arguments. */
import type { ResolvedCall } from '../../infer/semantics';
import type { Finding } from '../../symbols/reporter';
import { containsType } from '../../types/structure';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';
import { callsAt } from '../cursor';
import { describeParameters, type ParameterInference } from '../inference/inference';
import { code, headerOf, quoteSignature } from '../wording/phrases';
import type { Context, Draft, Reason } from './explanation';

function collisionSteps({ constraints }: ParameterInference): Reason[] {
  return constraints
    .filter(({ collides }) => collides)
    .map(({ demand, source, at }) => ({ text: `${demand}, because of ${source}.`, at }));
}

function collidingParameter(call: ResolvedCall, { file, names }: Context): ParameterInference | undefined {
  if (call.symbol.typeParameters.length === 0) return undefined;
  return describeParameters(file, call, names).find(({ constraints }) => constraints.some(({ collides }) => collides));
}

/** The two demands on a type parameter that cannot both be met, if there are such. */
export function explainCollision(call: ResolvedCall, context: Context): Reason | undefined {
  const parameter = collidingParameter(call, context);
  if (!parameter) return undefined;
  const text = `No choice of ${code(parameter.name)} makes this call of ${code(call.symbol.name)} work.`;
  return { text, holds: false, because: collisionSteps(parameter) };
}

export function explainFailedInference(finding: Finding, context: Context): Draft | undefined {
  const calls = callsAt(context.file, finding.start).map(({ call }) => call);
  for (const call of calls) {
    const parameter = collidingParameter(call, context);
    if (!parameter) continue;
    const summary = `${code(call.symbol.name)} needs one type for ${code(parameter.name)}, and the demands on it contradict each other. ${parameter.conclusion}`;
    return {
      summary,
      steps: [
        { text: `The function is ${quoteSignature(call.symbol)}.`, at: headerOf(call.symbol) },
        ...collisionSteps(parameter),
      ],
    };
  }
  const call = calls.find(({ symbol }) => symbol.typeParameters.length > 0);
  return call && finding.code === 'CANNOT_INFER_PARAMETER_TYPE' ? explainNoClue(call, context) : undefined;
}

function explainNoClue(call: ResolvedCall, { file, names }: Context): Draft | undefined {
  const { symbol } = call;
  const index = describeParameters(file, call, names).findIndex(({ solution }) => solution === undefined);
  const parameter = symbol.typeParameters[index];
  if (!parameter) return undefined;
  const name = code(parameter.name);
  const hasOtherError = file.reporter.findings.some(
    ({ severity, code: other, start }) =>
      severity === 'error' &&
      other !== 'CANNOT_INFER_PARAMETER_TYPE' &&
      call.args.some(({ expression }) => expression && expression.start <= start && start < expression.end),
  );
  if (hasOtherError) {
    const summary = `${name} should come from the arguments of ${code(symbol.name)}, but one of them has an error of its own. Fix that one first.`;
    return { summary, steps: [{ text: `The function is ${quoteSignature(symbol)}.`, at: headerOf(symbol) }] };
  }
  const placeholders = symbol.typeParameters.map((other) => (other === parameter ? '…' : '_')).join(', ');
  const fromArguments = takes(symbol, parameter)
    ? `The arguments given here do not reveal ${name}.`
    : `No parameter of ${quoteSignature(symbol)} mentions ${name}, so the arguments cannot reveal it.`;
  return {
    summary: `Nothing in this call of ${code(symbol.name)} says what ${name} is, and the compiler does not guess.`,
    steps: [
      { text: fromArguments, at: headerOf(symbol) },
      { text: `Nor does the place that the result goes to. How it is used on later lines does not count.` },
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
