/** The syntax tree. Nodes are plain data; meaning lives in `Semantics`, keyed by node. */
import type {
  Accessor,
  ClassMember,
  ConstructorDelegation,
  Declaration,
  DestructuringEntry,
  EnumEntry,
  Parameter,
  SupertypeEntry,
  TypeConstraint,
  TypeParameter,
} from './ast-declarations';
import type { Argument, CatchClause, Expression, Statement, WhenBranch, WhenCondition } from './ast-expressions';
import type { NamedTypeRef, TypeArgumentRef, TypeRef } from './ast-types';

export type * from './ast-declarations';
export type * from './ast-expressions';
export type * from './ast-types';

/** UTF-16 offsets into the source; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A name without its backticks. A missing name is the empty string. */
export interface Identifier extends Span {
  text: string;
}

export interface Modifier extends Span {
  keyword: string;
}

export interface Annotation extends Span {
  kind: 'annotation';
  /** The use-site target, such as `get` in `@get:JvmName`. */
  target?: string;
  type: NamedTypeRef;
  args: Argument[];
}

export interface Modified {
  modifiers: Modifier[];
  annotations: Annotation[];
  /** `context(log: Logger)` */
  contextParameters?: Parameter[];
}

export interface SourceFile extends Span {
  kind: 'file';
  annotations: Annotation[];
  packageName: Identifier[];
  imports: Import[];
  declarations: Declaration[];
}

export interface Import extends Span {
  kind: 'import';
  path: Identifier[];
  star: boolean;
  alias?: Identifier;
}

export type Node =
  | SourceFile
  | Import
  | Annotation
  | TypeRef
  | TypeArgumentRef
  | TypeParameter
  | TypeConstraint
  | Parameter
  | DestructuringEntry
  | SupertypeEntry
  | EnumEntry
  | ClassMember
  | ConstructorDelegation
  | Accessor
  | Statement
  | Argument
  | WhenBranch
  | WhenCondition
  | CatchClause;

export function hasModifier(node: Modified, keyword: string): boolean {
  return includesModifier(node.modifiers, keyword);
}

export function includesModifier(modifiers: readonly Modifier[], keyword: string): boolean {
  for (let i = 0; i < modifiers.length; i++) if (modifiers[i].keyword === keyword) return true;
  return false;
}

/** The expression without the parentheses, labels and annotations around it. */
export function unwrap(expression: Expression): Expression {
  while (expression.kind === 'parenthesized' || expression.kind === 'decorated') expression = expression.inner;
  return expression;
}

/** The simple name of an annotation's class, as it is written. */
export function annotationName({ type }: Annotation): string {
  return type.segments.at(-1)?.name.text ?? '';
}

/** Whether the node is a type with its arguments written out, as `Box<Dog>` and `() -> Dog` are, but not `is Box`. */
export function spellsOutArguments(node: Node): node is TypeRef {
  return node.kind === 'functionType' || (node.kind === 'namedType' && node.segments.some(({ args }) => args));
}
