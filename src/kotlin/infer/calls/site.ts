import type * as ast from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import type { Type } from '../../types/type';
import type { Operand } from '../operand';
import type { Qualifier } from '../semantics';
import type { ConstraintSystem } from '../solver/constraint-system';

export interface CallArgument {
  readonly operand: Operand;
  readonly at: ast.Span;
  readonly name?: ast.Identifier;
  readonly spread?: boolean;
  /** It goes to the last parameter: a lambda after the parentheses, or the value in `a[i] = value`. */
  readonly last?: boolean;
}

/** One use of a name, with everything that resolution needs to know about it. */
export interface CallSite {
  readonly kind: 'function' | 'variable' | 'reference';
  readonly name: string;
  /** The name or operator. */
  readonly at: ast.Span;
  /** The whole call. */
  readonly span: ast.Span;
  readonly args: readonly CallArgument[];
  /** With `?.`, its type is the one without `null`. */
  readonly receiver?: Operand;
  readonly qualifier?: Qualifier;
  /** Where the `.` or `?.` is. */
  readonly dot?: ast.Span;
  readonly safe?: boolean;
  /** The receiver is `super`, or the call is a constructor's delegation. */
  readonly viaSuper?: boolean;
  /** Nothing stands for `_`. */
  readonly typeArguments?: readonly (Type | undefined)[];
  readonly typeArgumentRefs?: readonly ast.TypeArgumentRef[];
  /** The syntax that stands for the call, if it is not written as one. */
  readonly form?: 'binary' | 'operator' | 'infix' | 'invoke';
  /** A reference's receiver is a type, so the receiver becomes its first parameter. */
  readonly unbound?: boolean;
  /** The type that a reference should have, and the system that knows that type's variables. */
  readonly target?: {
    readonly type: Type | undefined;
    readonly system: ConstraintSystem | undefined;
    readonly contradictory: boolean;
  };
}

export function plainArgument(operand: Operand, fallback: ast.Span): CallArgument {
  return { operand, at: operand.expression ?? fallback };
}

/** The call that an operator stands for. */
export function operatorSite(
  name: string,
  receiver: Operand,
  args: readonly Operand[],
  at: ast.Span,
  form: CallSite['form'] = 'operator',
): CallSite {
  const positional = args.map((operand) => plainArgument(operand, at));
  return { kind: 'function', name, at, span: at, receiver, args: positional, form };
}

/** The part of a call site that the text before the name decides. */
export type Selection = Pick<CallSite, 'receiver' | 'qualifier' | 'dot' | 'safe' | 'viaSuper'>;

/** The use of a written name: a read, or with `written` arguments a call. */
export function namedSite(
  name: ast.Identifier,
  span: ast.Span,
  selection: Selection,
  written?: WrittenArguments,
): CallSite {
  const { receiver, qualifier, dot, safe, viaSuper } = selection;
  const { args = NONE, typeArguments, typeArgumentRefs } = written ?? {};
  const kind = written ? 'function' : 'variable';
  return {
    kind,
    name: name.text,
    at: name,
    span,
    args,
    receiver,
    qualifier,
    dot,
    safe,
    viaSuper,
    typeArguments,
    typeArgumentRefs,
  };
}

export type WrittenArguments = Pick<CallSite, 'args' | 'typeArguments' | 'typeArgumentRefs'>;
