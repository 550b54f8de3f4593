import type * as ast from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import { containsType } from '../../types/structure';
import type { TypeParameterSymbol } from '../../types/symbol';
import { isPlainClass, type Type, type TypeVariable, type VariableType } from '../../types/type';
import type { InferredBound } from '../semantics';

/** What asked for a constraint, and so where its failure is reported. */
export interface Position {
  readonly origin: InferredBound['origin'] | 'fixation';
  readonly expression?: ast.Expression;
}

/** `lower` is `type <: variable`, and `upper` is `variable <: type`. */
export interface Constraint {
  readonly relation: InferredBound['relation'];
  readonly type: Type;
  /** The variables in `type`. */
  readonly mentions: readonly TypeVariable[];
  readonly position: Position;
  /** The variables that were replaced to get it. Replacing one twice would never end. */
  readonly derivedFrom: readonly TypeVariable[];
  /** It follows from a declared bound, which limits a variable but is no reason to choose a type. */
  readonly fromDeclaredBound: boolean;
  /** It says only that the variable's type has to hold `null`. */
  readonly onlyNullability: boolean;
}

export type Provenance = Pick<Constraint, 'position' | 'derivedFrom' | 'fromDeclaredBound' | 'onlyNullability'>;

export function newConstraint(relation: Constraint['relation'], type: Type, provenance: Provenance): Constraint {
  const { position, derivedFrom, fromDeclaredBound, onlyNullability } = provenance;
  return { relation, type, mentions: variablesIn(type), position, derivedFrom, fromDeclaredBound, onlyNullability };
}

/** For a constraint that the code asks for, as opposed to one that the solver derives. */
export function askedAt(position: Position): Provenance {
  return {
    position,
    derivedFrom: NONE,
    fromDeclaredBound: position.origin === 'declaredBound',
    onlyNullability: false,
  };
}

/** A bound's type, as it counts when a type is chosen: the `Dog?` itself, for a `Dog?` that was passed to Java. */
export function askedFor({ type }: Constraint): Type {
  return type.kind === 'flexible' && type.wasNullable ? type.upper : type;
}

export interface Contradiction {
  readonly sub: Type;
  readonly sup: Type;
  readonly position: Position;
}

export function variablesIn(type: Type): readonly TypeVariable[] {
  if (isPlainClass(type)) return NONE;
  let found: TypeVariable[] | undefined;
  containsType(type, (part) => {
    if (part.kind === 'variable' && !found?.includes(part.variable)) (found ??= []).push(part.variable);
    return false;
  });
  return found ?? NONE;
}

export function newVariable(name: string, parameter?: TypeParameterSymbol, pinned = false): VariableType {
  return variableType({ name, parameter, pinned });
}

export function variableType(variable: TypeVariable): VariableType {
  return { kind: 'variable', variable, nullable: false, notNull: false };
}
