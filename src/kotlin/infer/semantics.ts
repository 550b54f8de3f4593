/** What resolution found out about a tree. Checks, explanations and the interpreter read it. */
import type { Scope } from '../symbols/scope';
import { Bindings } from '../symbols/unit';
import type * as ast from '../syntax/ast';
import { nodeTable, type NodeTable } from '../syntax/node-table';
import type {
  CallableSymbol,
  ClassSymbol,
  ClassifierSymbol,
  FunctionSymbol,
  ImplicitReceiver,
  TypeParameterSymbol,
  VariableSymbol,
} from '../types/symbol';
import type { ClassType, Type } from '../types/type';
import type { WaitingBody } from './waiting-bodies';

/** Where a call gets a receiver from. `type` is the value's type after smart casts. */
export type Receiver =
  | { kind: 'expression'; expression: ast.Expression; type: Type }
  | { kind: 'implicit'; receiver: ImplicitReceiver; type: Type }
  /** An object reached without `this`: through an import, or a companion from its class. */
  | { kind: 'object'; symbol: ClassSymbol; type: Type }
  /** A value that the construct supplies: a loop's iterator, a delegate, `f` in `f()`, an unbound reference's argument. */
  | { kind: 'supplied'; type: Type };

export interface ResolvedArgument {
  /** Absent for a value that the construct supplies, such as a delegate's `thisRef`. */
  expression: ast.Expression | undefined;
  parameter: VariableSymbol;
  spread: boolean;
  /** The parameter's type in this call; the element type for one element of a `vararg`. */
  expected: Type;
  /** The `fun interface` that a function value is wrapped in. */
  samConversion: ClassType | undefined;
}

export interface InferredBound {
  relation: 'lower' | 'upper' | 'equal';
  type: Type;
  origin: 'argument' | 'receiver' | 'declaredBound' | 'expectedType' | 'explicit' | 'lambdaResult' | 'other';
  at: ast.Span | undefined;
}

export interface InferredParameter {
  parameter: TypeParameterSymbol;
  bounds: InferredBound[];
  solution: Type;
}

/** A call, an operator, or a read or write of a variable. */
export interface ResolvedCall {
  /** The declaration itself, never a substituted copy. */
  symbol: CallableSymbol;
  /** The name or operator. */
  at: ast.Span;
  dispatchReceiver: Receiver | undefined;
  extensionReceiver: Receiver | undefined;
  /** One for each context parameter of `symbol`, or of the function type that is invoked. */
  contextArguments: readonly (VariableSymbol | ImplicitReceiver)[];
  /** In source order. A parameter with no entry takes its default, or an empty array. */
  args: readonly ResolvedArgument[];
  /** One for each of `symbol.typeParameters`. */
  typeArguments: readonly Type[];
  /** The result, before `?.` or a smart cast changes it. */
  type: Type;
  /**
   * For `f(x)` where `f` is a variable: the read of `f`. `symbol` is then `invoke`, with that value as its
   * `supplied` receiver. For `a.f(x)` with `f: A.(X) -> R`, `a` is `extensionReceiver` and fills the first parameter.
   */
  variable: ResolvedCall | undefined;
  /** False for the best of candidates that all failed. */
  applicable: boolean;
  /** How each type argument was found. */
  inference(): InferredParameter[];
}

/** `a += b` and `a++`. The read of `a` is in `calls`, under the target. */
export interface CompoundAssignment {
  /** `plus`, `plusAssign` or `inc`, with the target as its receiver. */
  operator: ResolvedCall;
  /** False for `plusAssign` and its like, which store nothing. */
  stores: boolean;
  /** `set`, when the target is `a[i]`. Its last argument has no expression. */
  indexSet: ResolvedCall | undefined;
}

export interface LoopProtocol {
  iterator: ResolvedCall;
  hasNext: ResolvedCall;
  next: ResolvedCall;
}

export interface DelegateProtocol {
  provideDelegate: ResolvedCall | undefined;
  getValue: ResolvedCall | undefined;
  setValue: ResolvedCall | undefined;
}

/** A place where a value had to fit a type, whether or not it did. */
export interface Expectation {
  role: 'initializer' | 'assignment' | 'return' | 'argument' | 'receiver' | 'other';
  expression: ast.Expression;
  actual: Type;
  expected: Type;
  /** The type as written in the user's file, if it was. */
  expectedRef: ast.TypeRef | undefined;
  /** The call of an argument or receiver, or the variable written to. */
  call: ResolvedCall | undefined;
}

/** A name that stands for a class or a package, as `Color` in `Color.RED`. */
export interface Qualifier {
  classifier: ClassifierSymbol | undefined;
  packageName: string | undefined;
  /** The object that it means when used as a value: the class itself, or its companion. */
  object: ClassSymbol | undefined;
}

export type InvocationKind = 'EXACTLY_ONCE' | 'AT_LEAST_ONCE' | 'AT_MOST_ONCE' | 'UNKNOWN';

export class Semantics extends Bindings {
  /** Each expression's final type, after smart casts. An integer literal has the type that it was given. */
  readonly types: NodeTable<ast.Expression, Type>;
  /** The type before the smart cast, for each expression that has one. */
  readonly smartCasts = new Map<ast.Expression, Type>();
  /**
   * By the node that calls: name, member, call, index, infix, unary, binary (`compareTo` for `<`, `contains` for
   * `in`; none for `==`, `&&`, `||`, `?:`), reference, `in` condition, destructuring entry, supertype entry,
   * constructor delegation, enum entry and annotation. A constructor that delegates implicitly has its own entry.
   * The target of `=` has the variable that is written, or `set` with the value as its last argument.
   */
  readonly calls: NodeTable<ast.Node, ResolvedCall>;
  readonly compounds = new Map<ast.Assignment | ast.IncrementExpression, CompoundAssignment>();
  readonly loops = new Map<ast.ForLoop, LoopProtocol>();
  readonly delegates = new Map<ast.PropertyDeclaration, DelegateProtocol>();
  readonly qualifiers = new Map<ast.Expression, Qualifier>();
  /** The type on the left of `::`, when that is a type and not a value. */
  readonly referenceTypes = new Map<ast.CallableReference | ast.ClassLiteral, Type>();
  readonly thisTargets = new Map<ast.ThisExpression | ast.SuperExpression, ImplicitReceiver>();
  readonly returnTargets = new Map<ast.ReturnExpression, FunctionSymbol | VariableSymbol>();
  readonly jumpTargets = new Map<ast.LoopJump, ast.Loop>();
  /** For each `when`, the cases that it does not cover: none if it is exhaustive, `else` if they cannot be listed. */
  readonly missingCases = new Map<ast.WhenExpression, string[]>();
  /** The `if`, `when` and `try` expressions whose value is used. */
  readonly usedAsValue = new Set<ast.Expression>();
  /** How often a lambda is called in place, by a contract or (`UNKNOWN`) by being inlined. */
  readonly inPlace = new Map<ast.Expression, InvocationKind>();
  readonly expectations: Expectation[] = [];
  /** The `fun interface` that a lambda becomes where it is no call's argument, as in `val r: Runnable = { }`. */
  readonly samConversions = new Map<ast.Expression, ClassType>();
  /** The unnamed values that a lambda of a `context(...)` function type is given. */
  readonly lambdaContexts = new Map<ast.Lambda, readonly VariableSymbol[]>();
  /** The names in sight at each name, member access and block. */
  readonly scopes: NodeTable<ast.Node, Scope>;
  /** The bodies that are not resolved yet, in source order. Nothing above holds what is in them. */
  readonly waiting = new Set<WaitingBody>();
  memo: unknown[] | undefined;

  constructor(textLength?: number) {
    super(textLength);
    this.types = nodeTable(textLength);
    this.calls = nodeTable(textLength);
    this.scopes = nodeTable(textLength);
  }
}
