import { makeNotNull, withNullability } from './nullability';
import { distinctTypes } from './structure';
import type { TypeParameterSymbol } from './symbol';
import {
  STAR,
  classType,
  effectiveVariance,
  flexible,
  lowerBound,
  upperBound,
  type Capture,
  type CapturedType,
  type ClassType,
  type IntersectionType,
  type ParameterType,
  type RigidType,
  type Type,
  type TypeArgument,
  type VariableType,
} from './type';

export type Substitution = ReadonlyMap<TypeParameterSymbol, Type>;
export const NO_SUBSTITUTION: Substitution = new Map();

type Leaf = ParameterType | VariableType | CapturedType;
type Replacer = Substitution | ((leaf: Leaf) => Type | undefined);

export function substitutionOf(
  parameters: readonly TypeParameterSymbol[],
  types: readonly (Type | undefined)[],
): Map<TypeParameterSymbol, Type> {
  const substitution = new Map<TypeParameterSymbol, Type>();
  for (let i = 0; i < parameters.length; i++) {
    const type = types[i];
    if (type) substitution.set(parameters[i], type);
  }
  return substitution;
}

/** A class's parameters mapped to the arguments of a type. Projections are ignored, so capture it first. */
export function classSubstitution(type: ClassType): Substitution {
  if (type.args.length === 0) return NO_SUBSTITUTION;
  const substitution = new Map<TypeParameterSymbol, Type>();
  const parameters = type.symbol.typeParameters;
  for (let i = 0; i < parameters.length; i++) {
    const argument = type.args[i]?.type;
    if (argument) substitution.set(parameters[i], argument);
  }
  return substitution;
}

export function substitute(type: ClassType, substitution: Substitution): ClassType;
export function substitute(type: Type, substitution: Substitution): Type;
export function substitute(type: Type, substitution: Substitution): Type {
  return substitution.size === 0 ? type : replaceLeaves(type, substitution);
}

function replacementOf(leaf: Leaf, replace: Replacer): Type | undefined {
  if (typeof replace === 'function') return replace(leaf);
  return leaf.kind === 'parameter' ? replace.get(leaf.symbol) : undefined;
}

/** Replaces parameters, variables and captures, keeping their `?` and `& Any`. Unchanged parts are shared. */
export function replaceLeaves(type: Type, replace: Replacer, rebuilt?: Map<number, Capture>): Type {
  switch (type.kind) {
    case 'class':
      return type.args.length === 0 ? type : replaceInClass(type, replace, rebuilt);
    case 'parameter':
    case 'variable':
    case 'captured': {
      const replacement = replacementOf(type, replace);
      if (!replacement) return type.kind === 'captured' ? replaceInCapture(type, replace, rebuilt) : type;
      if (type.nullable) return withNullability(replacement, true);
      return type.notNull ? makeNotNull(replacement) : replacement;
    }
    case 'flexible': {
      const lower = replaceLeaves(type.lower, replace, rebuilt);
      if (lower === type.lower) return type;
      const upper = sharesArguments(type.lower, type.upper)
        ? { ...(type.upper as ClassType), args: (lower as ClassType).args }
        : replaceLeaves(type.upper, replace, rebuilt);
      return flexible(lowerBound(lower), upperBound(upper));
    }
    case 'intersection':
      return replaceInParts(type, replace, rebuilt);
    default:
      return type;
  }
}

function replaceInClass(type: ClassType, replace: Replacer, rebuilt?: Map<number, Capture>): ClassType {
  const args = replaceInArguments(type.args, replace, rebuilt);
  if (args === type.args) return type;
  const result = withArguments(type, args);
  const { alias } = type;
  return alias
    ? { ...result, alias: { symbol: alias.symbol, args: replaceInArguments(alias.args, replace, rebuilt) } }
    : result;
}

function replaceInArguments(
  args: readonly TypeArgument[],
  replace: Replacer,
  rebuilt?: Map<number, Capture>,
): readonly TypeArgument[] {
  let changed: TypeArgument[] | undefined;
  for (let i = 0; i < args.length; i++) {
    const argument = args[i];
    if (!argument.type) continue;
    const type = replaceLeaves(argument.type, replace, rebuilt);
    if (type !== argument.type) (changed ??= args.slice())[i] = { variance: argument.variance, type };
  }
  return changed ?? args;
}

function replaceInParts(type: IntersectionType, replace: Replacer, rebuilt?: Map<number, Capture>): Type {
  const parts = type.parts.map((part) => lowerBound(replaceLeaves(part, replace, rebuilt)));
  if (parts.every((part, i) => part === type.parts[i])) return type;
  const flat = distinctTypes(parts.flatMap((part) => (part.kind === 'intersection' ? part.parts : [part])));
  return flat.length === 1 ? flat[0] : { kind: 'intersection', parts: flat };
}

function sharesArguments(lower: RigidType, upper: RigidType): boolean {
  return lower.kind === 'class' && upper.kind === 'class' && lower.args === upper.args;
}

function replaceInCapture(type: CapturedType, replace: Replacer, rebuilt = new Map<number, Capture>()): Type {
  const { projection, id } = type.capture;
  const done = rebuilt.get(id);
  if (done) return { ...type, capture: done };
  if (!projection.type) return type;
  const projected = replaceLeaves(projection.type, replace, rebuilt);
  if (projected === projection.type) return type;
  const capture: Capture = {
    ...type.capture,
    projection: { variance: projection.variance, type: projected },
    lowerBound: projection.variance === 'in' ? projected : undefined,
  };
  rebuilt.set(id, capture);
  capture.upperBounds = capture.upperBounds.map((bound) => replaceLeaves(bound, replace, rebuilt));
  return { ...type, capture };
}

export function mapArguments(type: ClassType, map: (argument: TypeArgument, index: number) => TypeArgument): ClassType {
  let args: TypeArgument[] | undefined;
  for (let i = 0; i < type.args.length; i++) {
    const mapped = map(type.args[i], i);
    if (mapped !== type.args[i]) (args ??= type.args.slice())[i] = mapped;
  }
  return args ? withArguments(type, args) : type;
}

function withArguments(type: ClassType, args: readonly TypeArgument[]): ClassType {
  const result = classType(type.symbol, args, type.nullable);
  return type.extension || type.contexts ? { ...result, extension: type.extension, contexts: type.contexts } : result;
}

/** Substitutes arguments that may be projections, as the expansion of a type alias does. */
export function substituteProjections(type: Type, args: ReadonlyMap<TypeParameterSymbol, TypeArgument>): Type {
  if (type.kind === 'class') {
    const replaceIn = (argument: TypeArgument): TypeArgument => {
      if (!argument.type) return argument;
      const given = argument.type.kind === 'parameter' ? args.get(argument.type.symbol) : undefined;
      if (given && !given.type) return STAR;
      const variance = given ? effectiveVariance(argument.variance, given.variance) : argument.variance;
      return { variance: variance ?? argument.variance, type: substituteProjections(argument.type, args) };
    };
    const result = mapArguments(type, replaceIn);
    const { alias } = type;
    return alias ? { ...result, alias: { symbol: alias.symbol, args: alias.args.map(replaceIn) } } : result;
  }
  return replaceLeaves(type, (leaf) => {
    const given = leaf.kind === 'parameter' ? args.get(leaf.symbol) : undefined;
    return given && (given.type ?? (leaf as ParameterType).symbol.bounds[0]);
  });
}
