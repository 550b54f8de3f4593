/** Statements and expressions. */
import type { Annotation, Identifier, Span } from './ast';
import type {
  ClassDeclaration,
  Declaration,
  DestructuringDeclaration,
  FunctionDeclaration,
  Parameter,
  PropertyDeclaration,
} from './ast-declarations';
import type { TypeArgumentRef, TypeRef } from './ast-types';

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
