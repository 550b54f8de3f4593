import type { PlainFunction } from '../../symbols/plain-function';
import type * as ast from '../../syntax/ast';
import { NONE, appended } from '../../syntax/lists';
import type { FunctionShape } from '../../types/function-types';
import { containsVariable } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import { ERROR_TYPE, type ClassType, type Type, type VariableType } from '../../types/type';
import type { Operand } from '../operand';
import { newVariable, type Position } from '../solver/constraint';
import { ConstraintSystem } from '../solver/constraint-system';
import type { Waiting } from '../solver/fixation-order';
import type { Choice } from './choose';

/** `silent` is a failure that is reported elsewhere: the operand is in error, or is an unresolved reference. */
export type Failure = 'mismatch' | 'unstable' | 'silent';

/** An operand and the type that it has to fit. */
export interface Part {
  readonly operand: Operand;
  readonly expected: Type;
  readonly position: Position;
  /** The type that was compared with `expected`; once settled, the operand's final type. */
  actual: Type;
  failure?: Failure;
  samConversion?: ClassType;
  becomesSuspend?: boolean;
  postponed?: Postponed;
}

/** A lambda or a callable reference, resolved only when enough is known of the type that it should have. */
export interface Postponed extends Waiting {
  readonly part: Part;
  readonly owner: Inference;
  /** The function type that it is heading for, after any conversion. */
  target: Type;
  inputs: readonly Type[];
  output: Type | undefined;
  done: boolean;
  /** A lambda's own signature; absent while its target is still a bare variable. */
  shape?: FunctionShape;
  symbol?: PlainFunction;
  results: Part[];
  /** A `return` without a value makes `Unit` its only possible result. */
  returnsNothing?: boolean;
  /** What a reference was resolved to. */
  choice?: Choice;
}

export type Solve = (type: Type) => Type;

/** Operands and type variables that are solved together: a call, the branches of an `if`, or a lone lambda. */
export class Inference {
  system: ConstraintSystem | undefined;
  variables: readonly VariableType[] = NONE;
  readonly parts: Part[] = [];
  type: Type = ERROR_TYPE;
  /** For `a?.f()`: the type of `a.f()`, which is what the expected type applies to. */
  unlessSkipped: Type | undefined;
  /** The type that the whole was required to fit. */
  expected: Type | undefined;
  /** Its written type arguments or its receiver break its bounds, so no argument can be judged against it. */
  contradictory = false;
  /** Runs once its variables are solved and its parts settled. */
  onSolved: ((solve: Solve) => void) | undefined;

  /** `builder` is the system of a builder whose lambda is on trial around it. */
  constructor(
    readonly at: ast.Span,
    builder: ConstraintSystem | undefined,
  ) {
    this.system = builder?.nested();
  }

  /** Most calls have no variables, and never make a system. */
  get solver(): ConstraintSystem {
    return (this.system ??= new ConstraintSystem());
  }

  newVariable(name: string, parameter?: TypeParameterSymbol, pinned = false): VariableType {
    const type = newVariable(name, parameter, pinned);
    this.solver.declare(type.variable);
    this.variables = appended(this.variables, type);
    return type;
  }

  current(type: Type): Type {
    return this.system ? this.system.current(type) : type;
  }

  isProper(type: Type): boolean {
    return !this.system || !this.system.hasOpenVariable(this.current(type));
  }

  /** Requires `sub <: sup` if that is possible, and otherwise changes nothing. */
  require(sub: Type, sup: Type, position: Position): boolean {
    const hasVariables = this.system && (containsVariable(sup) || containsVariable(sub));
    return hasVariables ? this.solver.addIfCompatible(sub, sup, position) : isSubtype(sub, sup);
  }

  /** Visits this inference and those nested in it, the outer ones first: equally ready variables are fixed in that order. */
  forEach(visit: (inference: Inference) => void, visitPostponed?: (postponed: Postponed) => void): void {
    visit(this);
    for (const part of this.parts) forEachIn(part, visit, visitPostponed);
  }
}

function forEachIn(
  { operand, postponed }: Part,
  visit: (inference: Inference) => void,
  visitPostponed?: (postponed: Postponed) => void,
): void {
  if (operand.open?.kind === 'call') operand.open.inference.forEach(visit, visitPostponed);
  if (!postponed) return;
  visitPostponed?.(postponed);
  for (const result of postponed.results) forEachIn(result, visit, visitPostponed);
  if (postponed.choice?.successful) visit(postponed.choice.candidates[0]);
}
