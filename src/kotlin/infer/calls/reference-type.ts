/** The type that a callable reference has for one candidate, adapted to the function type that is expected. */
import { hasDefaultValue } from '../../symbols/members';
import { isVisible } from '../../symbols/visibility';
import { hasModifier } from '../../syntax/ast';
import { approximateUp } from '../../types/approximation';
import { builtinType, isUnit } from '../../types/builtins';
import { functionShapeOf, functionType, inputsOf, type FunctionShape } from '../../types/function-types';
import { withNullability } from '../../types/nullability';
import type { FunctionSymbol, VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import { Applicability, type Candidate } from './candidate';
import { isArray } from './report-argument';

export function checkReferenceType(body: Body, candidate: Candidate): void {
  const { site, symbol, target } = candidate;
  if (site.kind !== 'reference') return;
  const takesReceiver = site.unbound && site.receiver && (target.dispatch ?? target.extension);
  const receivers = takesReceiver ? [site.receiver.type] : [];
  const expected = site.target?.type;
  candidate.type =
    symbol.kind === 'function'
      ? functionReferenceType(candidate, symbol, receivers, expected && functionShapeOf(expected))
      : propertyReferenceType(body, candidate, symbol, receivers);
  const shape = expected && functionShapeOf(expected);
  const offered =
    shape?.suspend && symbol.kind === 'variable' ? asSuspend(candidate, symbol, receivers) : candidate.type;
  if (site.target?.contradictory || (expected && !candidate.require(offered, expected, { origin: 'other' }))) {
    candidate.fail(Applicability.Inapplicable, { kind: 'inapplicable' });
  }
}

function asSuspend(candidate: Candidate, symbol: VariableSymbol, parameters: Type[]): Type {
  return functionType({ receiver: undefined, parameters, returnType: candidate.seen(symbol.type), suspend: true });
}

function propertyReferenceType(body: Body, candidate: Candidate, symbol: VariableSymbol, receivers: Type[]): Type {
  const setter = symbol.declaration?.kind === 'property' ? symbol.declaration.setter : undefined;
  const hidesSetter = setter && hasModifier(setter, 'private') && !isVisible(symbol, body.scope, undefined, 'private');
  const mutable = symbol.mutable && !hidesSetter ? 'Mutable' : '';
  return builtinType(
    `kotlin.reflect.K${mutable}Property${receivers.length}`,
    ...receivers,
    approximateUp(candidate.seen(symbol.type), { captures: 'expression' }),
  );
}

function functionReferenceType(
  candidate: Candidate,
  symbol: FunctionSymbol,
  receivers: Type[],
  expected: FunctionShape | undefined,
): Type {
  const { alias } = candidate.target;
  const adaptable = expected && !expected.reflective ? expected : undefined;
  const declared =
    (adaptable && adaptParameters(candidate, symbol, inputsOf(adaptable).slice(receivers.length))) ??
    symbol.parameters.map((p) => p.type);
  candidate.signature = [...candidate.signature, ...declared];
  let returnType = alias ? withNullability(candidate.seen(alias.expansion), false) : candidate.seen(symbol.returnType);
  if (adaptable && isUnit(adaptable.returnType) && !isUnit(returnType)) {
    returnType = adaptable.returnType;
    candidate.adapted = true;
  }
  const suspend = symbol.has('suspend') || !!adaptable?.suspend;
  candidate.adapted ||= suspend !== symbol.has('suspend');
  const parameters = [...receivers, ...declared.map((type) => candidate.seen(type))];
  return functionType({ receiver: undefined, parameters, returnType, suspend, reflective: !candidate.adapted });
}

/** The parameter types that remain when defaults are left out and a `vararg` takes separate values. */
function adaptParameters(candidate: Candidate, symbol: FunctionSymbol, inputs: readonly Type[]): Type[] | undefined {
  const types: Type[] = [];
  let defaults = 0;
  let spreads = false;
  for (const [i, parameter] of symbol.parameters.entries()) {
    const input: Type | undefined = inputs[types.length];
    if (parameter.varargElement && !(input && isArray(input))) {
      spreads = true;
      while (types.length < inputs.length) types.push(parameter.varargElement);
    } else if (input) types.push(parameter.type);
    else if (hasDefaultValue(symbol, i)) defaults++;
    else return undefined;
  }
  if (types.length !== inputs.length) return undefined;
  candidate.defaults = defaults;
  candidate.adapted = spreads || defaults > 0;
  return types;
}
