/** The syntax tree. Nodes are plain data; meaning lives in `Semantics`, keyed by node. */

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

// Types as written. Parentheses leave no node.

interface TypeRefBase extends Span {
  /** They stand before the span, which covers the type alone. */
  annotations?: Annotation[];
}

export interface NamedTypeRef extends TypeRefBase {
  kind: 'namedType';
  /** `Outer<A>.Inner<B>` has two segments. */
  segments: TypeSegment[];
}

export interface TypeSegment extends Span {
  name: Identifier;
  args?: TypeArgumentRef[];
}

export interface TypeArgumentRef extends Span {
  kind: 'typeArgument';
  /** The `in` or `out` keyword. */
  projection?: Modifier;
  /** Absent for `*`. The placeholder `_` is a named type. */
  type?: TypeRef;
}

export interface FunctionTypeRef extends TypeRefBase {
  kind: 'functionType';
  suspend: boolean;
  /** `context(A, B)` */
  contextTypes?: TypeRef[];
  receiver?: TypeRef;
  parameters: { name?: Identifier; type: TypeRef }[];
  returnType: TypeRef;
}

export interface NullableTypeRef extends TypeRefBase {
  kind: 'nullableType';
  inner: TypeRef;
}

/** `T!`, which only the library's Java signatures may write. */
export interface PlatformTypeRef extends TypeRefBase {
  kind: 'platformType';
  inner: TypeRef;
}

export interface IntersectionTypeRef extends TypeRefBase {
  kind: 'intersectionType';
  left: TypeRef;
  right: TypeRef;
}

export interface MissingTypeRef extends TypeRefBase {
  kind: 'missingType';
}

export type TypeRef =
  NamedTypeRef | FunctionTypeRef | NullableTypeRef | PlatformTypeRef | IntersectionTypeRef | MissingTypeRef;

// Declarations. A span starts at the first modifier or annotation.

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
  /** It has a `field = ...` clause, which the parser has reported as unsupported. Its value is `initializer`. */
  explicitField?: boolean;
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

// Statements

/** `target` is any expression; the checker says whether it can be assigned. */
export interface Assignment extends Span {
  kind: 'assignment';
  target: Expression;
  operator: '=' | '+=' | '-=' | '*=' | '/=' | '%=';
  operatorSpan: Span;
  value: Expression;
}

export interface ForLoop extends Span {
  kind: 'for';
  label?: Identifier;
  variable: Parameter;
  iterable: Expression;
  body: Block;
}

export interface WhileLoop extends Span {
  kind: 'while' | 'doWhile';
  label?: Identifier;
  condition: Expression;
  body: Block;
}

export type Loop = ForLoop | WhileLoop;
export type Statement = Declaration | DestructuringDeclaration | Assignment | Loop | Expression;

// Expressions

/** A body. One without braces, as in `if (a) b`, is a block of one statement, or of none. */
export interface Block extends Span {
  kind: 'block';
  braces: boolean;
  statements: Statement[];
}

export interface IntegerLiteral extends Span {
  kind: 'integer';
  value: bigint;
  long: boolean;
  unsigned: boolean;
}

export interface FloatLiteral extends Span {
  kind: 'float';
  value: number;
  /** Ends in `f`. */
  single: boolean;
}

export interface BooleanLiteral extends Span {
  kind: 'boolean';
  value: boolean;
}

export interface CharLiteral extends Span {
  kind: 'char';
  /** The UTF-16 code unit. */
  value: number;
}

export interface NullLiteral extends Span {
  kind: 'null';
}

export interface StringTemplate extends Span {
  kind: 'string';
  /** Text with its escapes decoded, and interpolated expressions. */
  parts: (string | Expression)[];
}

export interface NameExpression extends Span {
  kind: 'name';
  name: Identifier;
  /** Type arguments that no call follows, as in `Box<Dog>::get`. */
  typeArguments?: TypeArgumentRef[];
}

export interface MemberExpression extends Span {
  kind: 'member';
  receiver: Expression;
  safe: boolean;
  /** The `.` or `?.`. */
  operatorSpan: Span;
  name: Identifier;
  typeArguments?: TypeArgumentRef[];
}

export interface Argument extends Span {
  kind: 'argument';
  name?: Identifier;
  spread: boolean;
  /** A lambda written after the parentheses. */
  trailing: boolean;
  value: Expression;
}

/** `a.f<T>(x) { }` is a call whose callee is the member expression `a.f`. */
export interface CallExpression extends Span {
  kind: 'call';
  callee: Expression;
  typeArguments?: TypeArgumentRef[];
  args: Argument[];
}

export interface IndexExpression extends Span {
  kind: 'index';
  receiver: Expression;
  indices: Expression[];
}

export interface InfixCall extends Span {
  kind: 'infix';
  left: Expression;
  name: Identifier;
  right: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '..' | '..<';
export type ComparisonOperator = '<' | '>' | '<=' | '>=';
export type EqualityOperator = '==' | '!=' | '===' | '!==';

export interface BinaryExpression extends Span {
  kind: 'binary';
  left: Expression;
  operator: ArithmeticOperator | ComparisonOperator | EqualityOperator | 'in' | '!in' | '&&' | '||' | '?:';
  operatorSpan: Span;
  right: Expression;
}

export interface UnaryExpression extends Span {
  kind: 'unary';
  operator: '+' | '-' | '!';
  operand: Expression;
}

export interface IncrementExpression extends Span {
  kind: 'increment';
  operator: '++' | '--';
  prefix: boolean;
  operand: Expression;
}

export interface NotNullAssertion extends Span {
  kind: 'notNull';
  operand: Expression;
}

export interface CastExpression extends Span {
  kind: 'cast';
  operand: Expression;
  safe: boolean;
  operatorSpan: Span;
  type: TypeRef;
}

export interface IsExpression extends Span {
  kind: 'is';
  operand: Expression;
  negated: boolean;
  operatorSpan: Span;
  type: TypeRef;
}

export interface Parenthesized extends Span {
  kind: 'parenthesized';
  inner: Expression;
}

/** An expression with annotations or a label. Lambdas, loops and anonymous functions hold their own label. */
export interface Decorated extends Span {
  kind: 'decorated';
  annotations: Annotation[];
  label?: Identifier;
  inner: Expression;
}

export interface ThisExpression extends Span {
  kind: 'this';
  label?: Identifier;
}

export interface SuperExpression extends Span {
  kind: 'super';
  type?: TypeRef;
  label?: Identifier;
}

export interface IfExpression extends Span {
  kind: 'if';
  condition: Expression;
  then: Block;
  else?: Block;
}

export type WhenCondition =
  | (Span & { kind: 'valueCondition'; value: Expression })
  | (Span & { kind: 'inCondition'; negated: boolean; range: Expression })
  | (Span & { kind: 'isCondition'; negated: boolean; type: TypeRef });

export interface WhenBranch extends Span {
  kind: 'whenBranch';
  /** Empty for `else`. */
  conditions: WhenCondition[];
  guard?: Expression;
  body: Block;
}

export interface WhenExpression extends Span {
  kind: 'when';
  subject?: Expression | PropertyDeclaration;
  branches: WhenBranch[];
}

export interface CatchClause extends Span {
  kind: 'catch';
  parameter: Parameter;
  body: Block;
}

export interface TryExpression extends Span {
  kind: 'try';
  body: Block;
  catches: CatchClause[];
  finally?: Block;
}

export interface ReturnExpression extends Span {
  kind: 'return';
  label?: Identifier;
  value?: Expression;
}

export interface LoopJump extends Span {
  kind: 'break' | 'continue';
  label?: Identifier;
}

export interface ThrowExpression extends Span {
  kind: 'throw';
  value: Expression;
}

export interface Lambda extends Span {
  kind: 'lambda';
  label?: Identifier;
  /** Absent when there is no `->`. */
  parameters?: Parameter[];
  body: Block;
}

export interface AnonymousFunction extends Span {
  kind: 'anonymousFunction';
  label?: Identifier;
  declaration: FunctionDeclaration;
}

export interface ObjectExpression extends Span {
  kind: 'object';
  declaration: ClassDeclaration;
}

/** `receiver::name`. A type on the left is parsed as name and member expressions. */
export interface CallableReference extends Span {
  kind: 'reference';
  receiver?: Expression;
  /** Written as `Type?::name`. */
  nullableReceiver: boolean;
  name: Identifier;
}

export interface ClassLiteral extends Span {
  kind: 'classLiteral';
  receiver: Expression;
  nullableReceiver: boolean;
}

export interface CollectionLiteral extends Span {
  kind: 'collectionLiteral';
  elements: Expression[];
}

/** Stands where an expression could not be parsed; the parser has reported why. */
export interface MissingExpression extends Span {
  kind: 'missing';
}

export type Expression =
  | Block
  | IntegerLiteral
  | FloatLiteral
  | BooleanLiteral
  | CharLiteral
  | NullLiteral
  | StringTemplate
  | NameExpression
  | MemberExpression
  | CallExpression
  | IndexExpression
  | InfixCall
  | BinaryExpression
  | UnaryExpression
  | IncrementExpression
  | NotNullAssertion
  | CastExpression
  | IsExpression
  | Parenthesized
  | Decorated
  | ThisExpression
  | SuperExpression
  | IfExpression
  | WhenExpression
  | TryExpression
  | ReturnExpression
  | LoopJump
  | ThrowExpression
  | Lambda
  | AnonymousFunction
  | ObjectExpression
  | CallableReference
  | ClassLiteral
  | CollectionLiteral
  | MissingExpression;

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
  for (const modifier of node.modifiers) if (modifier.keyword === keyword) return true;
  return false;
}

/** The expression without the parentheses, labels and annotations around it. */
export function unwrap(expression: Expression): Expression {
  while (expression.kind === 'parenthesized' || expression.kind === 'decorated') expression = expression.inner;
  return expression;
}
