/** Declarations. A span starts at the first modifier or annotation. */
import type { Identifier, Modified, Modifier, Span } from './ast';
import type { Argument, Block, Expression } from './ast-expressions';
import type { TypeRef } from './ast-types';

export interface TypeParameter extends Span, Modified {
  kind: 'typeParameter';
  name: Identifier;
  bound?: TypeRef;
}

/** One entry of a `where` clause. */
export interface TypeConstraint extends Span {
  kind: 'typeConstraint';
  name: Identifier;
  bound: TypeRef;
}

export interface Generic {
  typeParameters: TypeParameter[];
  constraints: TypeConstraint[];
}

/** A parameter of a function, constructor, setter, lambda, `for` or `catch`. */
export interface Parameter extends Span, Modified {
  kind: 'parameter';
  /** The `val` or `var` keyword. */
  binding?: Modifier;
  /** Empty when `destructuring` is present. */
  name: Identifier;
  destructuring?: DestructuringEntry[];
  type?: TypeRef;
  defaultValue?: Expression;
}

export interface DestructuringEntry extends Span {
  kind: 'destructuringEntry';
  name: Identifier;
  type?: TypeRef;
}

export interface SupertypeEntry extends Span {
  kind: 'supertypeEntry';
  type: TypeRef;
  /** Present when a constructor is called. */
  args?: Argument[];
  delegate?: Expression;
}

/** A class, interface or object. `enum`, `annotation`, `companion`, `data` and `fun` are modifiers. */
export interface ClassDeclaration extends Span, Modified, Generic {
  kind: 'class';
  keyword: Modifier;
  /** `Companion` on the keyword's span for an unnamed companion, and empty for an anonymous object. */
  name: Identifier;
  primaryConstructor?: ConstructorDeclaration;
  supertypes: SupertypeEntry[];
  enumEntries: EnumEntry[];
  members: ClassMember[];
  /** From `{` to `}`. */
  body?: Span;
}

export interface EnumEntry extends Span, Modified {
  kind: 'enumEntry';
  name: Identifier;
  args?: Argument[];
  /** The entry's own body, as an anonymous object with no supertype entries. */
  body?: ClassDeclaration;
}

export interface ConstructorDeclaration extends Span, Modified {
  kind: 'constructor';
  primary: boolean;
  parameters: Parameter[];
  delegation?: ConstructorDelegation;
  body?: Block;
}

export interface ConstructorDelegation extends Span {
  kind: 'constructorDelegation';
  target: 'this' | 'super';
  args: Argument[];
}

export interface Initializer extends Span {
  kind: 'initializer';
  body: Block;
}

export interface FunctionDeclaration extends Span, Modified, Generic {
  kind: 'function';
  /** Empty, on the `fun` keyword's span, for an anonymous function. */
  name: Identifier;
  receiver?: TypeRef;
  parameters: Parameter[];
  returnType?: TypeRef;
  /** A `Block` for `{ ... }`, any other expression for `= ...`. */
  body?: Expression;
}

export interface Accessor extends Span, Modified {
  kind: 'accessor';
  keyword: 'get' | 'set';
  parameters: Parameter[];
  returnType?: TypeRef;
  body?: Expression;
}

/** A property or a local variable. */
export interface PropertyDeclaration extends Span, Modified, Generic {
  kind: 'property';
  /** The `val` or `var` keyword. */
  binding: Modifier;
  name: Identifier;
  receiver?: TypeRef;
  type?: TypeRef;
  initializer?: Expression;
  delegate?: Expression;
  getter?: Accessor;
  setter?: Accessor;
  /** It has a `field: Type = ...` clause, whose value is `initializer`. */
  explicitField?: { type?: TypeRef };
}

export interface DestructuringDeclaration extends Span, Modified {
  kind: 'destructuring';
  binding: Modifier;
  entries: DestructuringEntry[];
  initializer?: Expression;
}

export interface TypeAliasDeclaration extends Span, Modified, Generic {
  kind: 'typeAlias';
  name: Identifier;
  type: TypeRef;
}

export type Declaration = ClassDeclaration | FunctionDeclaration | PropertyDeclaration | TypeAliasDeclaration;
export type ClassMember = Declaration | ConstructorDeclaration | Initializer;
