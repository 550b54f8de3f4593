/** Which of several fitting candidates is the most specific. */
import { overrides } from '../../symbols/members';
import { samFunctionType } from '../../symbols/sam';
import { isClass } from '../../types/builtins';
import { captureFromExpression } from '../../types/capture';
import { supertypesAs } from '../../types/hierarchy';
import { substitute, substitutionOf } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import { containsVariable } from '../../types/structure';
import { UNSUPPORTED_TYPE, lowerBound, type Type } from '../../types/type';
import { newVariable } from '../solver/constraint';
import { ConstraintSystem } from '../solver/constraint-system';
import type { Candidate } from './candidate';

const POSITION = { origin: 'other' } as const;

/** For a value that could be either, the key is preferred to each of these. */
const PREFERRED_TO: Record<string, readonly string[]> = {
  Int: ['Long', 'Short', 'Byte', 'UInt', 'ULong', 'UShort', 'UByte'],
  Short: ['Byte'],
  Double: ['Float'],
  UInt: ['ULong', 'UShort', 'UByte'],
  UShort: ['UByte'],
};

const TIE_BREAKERS: readonly ((candidate: Candidate) => boolean)[] = [
  (candidate) => !candidate.parts.some((part) => part.samConversion),
  (candidate) => !candidate.parts.some((part) => part.becomesSuspend),
  (candidate) => candidate.symbol.kind !== 'variable' || candidate.symbol.variableKind !== 'javaProperty',
  (candidate) => candidate.symbol.kind !== 'function' || candidate.symbol.functionKind !== 'samConstructor',
  needsNoCastOfReceiver,
];

function needsNoCastOfReceiver({ symbol: { owner }, target: { dispatch } }: Candidate): boolean {
  return !owner || !dispatch?.declaredType || supertypesAs(dispatch.declaredType, owner).length > 0;
}

/** One candidate, or those that cannot be told apart. */
export function mostSpecific(all: readonly Candidate[]): readonly Candidate[] {
  return all.length <= 1 ? all : narrowed(all);
}

function narrowed(all: readonly Candidate[]): readonly Candidate[] {
  let candidates = all.filter(
    (candidate, i) =>
      !all.some((other, j) => overrides(other.symbol, candidate.symbol) || (j < i && isDuplicate(other, candidate))),
  );
  candidates = preferring(
    candidates,
    (candidate) => !candidate.parts.some((part) => part.postponed?.choice?.candidates[0]?.adapted),
  );
  for (let i = 0; candidates.length > 1; i++) {
    const best = bestOf(candidates, false) ?? (all[0].site.kind === 'reference' ? undefined : bestOf(candidates, true));
    if (best) return [best];
    if (i === TIE_BREAKERS.length) break;
    candidates = preferring(candidates, TIE_BREAKERS[i]);
  }
  return candidates;
}

function isDuplicate(a: Candidate, b: Candidate): boolean {
  return a.symbol === b.symbol && a.target.variable?.symbol === b.target.variable?.symbol;
}

function preferring(candidates: Candidate[], test: (candidate: Candidate) => boolean): Candidate[] {
  const preferred = candidates.filter(test);
  return preferred.length > 0 ? preferred : candidates;
}

function bestOf(candidates: readonly Candidate[], preferNonGeneric: boolean): Candidate | undefined {
  const leaders = candidates.filter((a) => candidates.every((b) => a === b || isAsSpecific(a, b, preferNonGeneric)));
  const winners = leaders.filter((a) => leaders.every((b) => a === b || hasAsPlainShape(a, b)));
  return winners.length === 1 ? winners[0] : undefined;
}

function hasVararg({ symbol }: Candidate): boolean {
  return symbol.kind === 'function' && symbol.parameters.some((parameter) => parameter.varargElement);
}

function hasAsPlainShape(a: Candidate, b: Candidate): boolean {
  return hasVararg(a) === hasVararg(b) ? a.defaults <= b.defaults : hasVararg(b);
}

/** A parameter that takes a function by conversion is compared as that function type. */
function comparedTypes({ signature, argumentParts, target }: Candidate): readonly Type[] {
  const offset = signature.length - argumentParts.length;
  return signature.map((declared, i) => {
    const type = substitute(declared, target.substitution);
    return (i >= offset && argumentParts[i - offset]?.samConversion && samFunctionType(type)) || type;
  });
}

/** Whether `general` could be called with the parameter types of `specific`. */
function isAsSpecific(specific: Candidate, general: Candidate, preferNonGeneric: boolean): boolean {
  const { typeParameters } = general.symbol;
  if (preferNonGeneric && (specific.symbol.typeParameters.length > 0 || typeParameters.length > 0)) {
    return specific.symbol.typeParameters.length === 0;
  }
  const [ours, theirs] = [comparedTypes(specific), comparedTypes(general)];
  if (!specific.target.extension !== !general.target.extension || ours.length !== theirs.length) return false;
  if (typeParameters.length === 0 && !theirs.some(containsVariable))
    return ours.every((type, i) => isAsNarrow(type, theirs[i]));
  const system = new ConstraintSystem();
  const variables = typeParameters.map((parameter) => newVariable(parameter.name, parameter));
  const substitution = substitutionOf(typeParameters, variables);
  for (const { variable } of variables) system.declare(variable);
  typeParameters.forEach((parameter, i) => {
    for (const bound of parameter.bounds) {
      system.add(variables[i], substitute(substitute(bound, general.target.substitution), substitution), POSITION);
    }
  });
  return ours.every((type, i) => {
    const other = substitute(theirs[i], substitution);
    return type !== UNSUPPORTED_TYPE && containsVariable(other)
      ? system.add(captureFromExpression(type), other, POSITION)
      : isAsNarrow(type, other);
  });
}

function isAsNarrow(type: Type, other: Type): boolean {
  // A class that is not modelled is some class of its own.
  if (type === UNSUPPORTED_TYPE || other === UNSUPPORTED_TYPE) return type === other || isClass(other, 'kotlin.Any');
  return !isBoxedAgainstPrimitive(type, other) && (isSubtype(type, other) || isPreferredNumber(type, other));
}

function builtinName(type: Type): string {
  const rigid = lowerBound(type);
  return rigid.kind === 'class' && rigid.symbol.source.packageName === 'kotlin' ? rigid.symbol.name : '';
}

function isPreferredNumber(type: Type, other: Type): boolean {
  return Object.hasOwn(PREFERRED_TO, builtinName(type)) && PREFERRED_TO[builtinName(type)].includes(builtinName(other));
}

/** Java's `remove(int)` wins over `remove(Integer)`. */
function isBoxedAgainstPrimitive(type: Type, other: Type): boolean {
  if (type.kind !== 'flexible' || other.kind !== 'class' || other.nullable) return false;
  return /^(Int|Long|Short|Byte|Char|Float|Double|Boolean)$/.test(builtinName(other));
}
