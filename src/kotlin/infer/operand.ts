import type * as ast from '../syntax/ast';
import type { ClassSymbol, ImplicitReceiver } from '../types/symbol';
import type { Type } from '../types/type';
import type { Place } from './body';
import type { Inference } from './calls/inference';
import type { ReferenceReceiver } from './calls/references';
import type { Value } from './flow/flow';

/** What resolving an expression gives: its type, or as much as is known before its use is. */
export interface Operand {
  type: Type;
  expression?: ast.Expression;
  value?: Value;
  /** The type without the smart cast, if there is one. */
  declaredType?: Type;
  /** Why no smart cast can be trusted, to complete "because it ...". */
  instability?: string;
  /** The type that a smart cast would give if it could be trusted. */
  unstableType?: Type;
  /** The local variable or receiver that it reads. */
  slot?: Value;
  /** Set for a receiver that is not written. */
  implicit?: ImplicitReceiver | ClassSymbol;
  open?: Open;
}

/** An expression whose type depends on its use. `nodes` take that type once it is settled. */
export type Open = { nodes: ast.Expression[] } & (
  | { kind: 'literal' }
  | { kind: 'call'; inference: Inference }
  | { kind: 'lambda'; node: ast.Lambda | ast.AnonymousFunction; place: Place; label: string | undefined }
  | { kind: 'reference'; node: ast.CallableReference; place: Place; receiver: ReferenceReceiver }
);

export type OpenLambda = Extract<Open, { kind: 'lambda' }>;
export type OpenReference = Extract<Open, { kind: 'reference' }>;

/** How an expression is used. Only an `argument`, which a branch is too, may stay open. */
export interface Use {
  readonly kind: 'statement' | 'value' | 'argument';
  readonly expected?: Type;
  /** `unit` ends a lambda whose result is dropped. With the others, `expected` is what is cast or assigned to. */
  readonly hint?: 'unit' | 'cast' | 'assignment';
  /** The end of a lambda, or a branch of a statement: it gives a value if it has one. */
  readonly tail?: boolean;
}

export const STATEMENT: Use = { kind: 'statement' };
export const VALUE: Use = { kind: 'value' };
export const ARGUMENT: Use = { kind: 'argument' };

export function expecting(expected: Type | undefined): Use {
  return expected && expected.kind !== 'error' ? { kind: 'value', expected } : VALUE;
}
