/** Types as written. Parentheses leave no node. */
import type { Annotation, Identifier, Modifier, Span } from './ast';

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
