/** From a type as written to the type that it means. */
import type * as ast from '../syntax/ast';
import { annotationName } from '../syntax/ast';
import { builtinClass, isClass } from '../types/builtins';
import { functionType, isFunctionClass } from '../types/function-types';
import { isMarkedNullable, makeNotNull, platformType, withNullability } from '../types/nullability';
import { STAR, ERROR_TYPE, flexible, type ClassType, type Type, type TypeArgument } from '../types/type';
import { resolveNamedType } from './resolve-named-type';
import type { Scope } from './scope';

export function resolveType(ref: ast.TypeRef, scope: Scope): Type {
  const { typeRefs } = scope.unit.bindings;
  let type = typeRefs.get(ref);
  if (!type) typeRefs.set(ref, (type = annotated(resolveUncached(ref, scope), ref.annotations, scope)));
  return type;
}

export function resolveTypeArgument(ref: ast.TypeArgumentRef, scope: Scope): TypeArgument {
  if (!ref.type) return STAR;
  const keyword = ref.projection?.keyword;
  return {
    variance: keyword === 'in' || keyword === 'out' ? keyword : 'invariant',
    type: resolveType(ref.type, scope),
  };
}

export function isPlaceholder(ref: ast.TypeRef | undefined): boolean {
  return ref?.kind === 'namedType' && ref.segments.length === 1 && ref.segments[0].name.text === '_';
}

function resolveUncached(ref: ast.TypeRef, scope: Scope): Type {
  switch (ref.kind) {
    case 'namedType':
      return resolveNamedType(ref.segments, scope);
    case 'nullableType':
      return withNullability(resolveType(ref.inner, scope), true);
    case 'platformType':
      return javaType(resolveType(ref.inner, scope));
    case 'functionType':
      return functionType({
        contexts: ref.contextTypes?.map((context) => resolveType(context, scope)),
        receiver: ref.receiver && resolveType(ref.receiver, scope),
        parameters: ref.parameters.map((parameter) => resolveType(parameter.type, scope)),
        returnType: resolveType(ref.returnType, scope),
        suspend: ref.suspend,
      });
    case 'intersectionType':
      return resolveNotNull(ref, scope);
    case 'missingType':
      return ERROR_TYPE;
  }
}

function annotated(type: Type, annotations: readonly ast.Annotation[] | undefined, scope: Scope): Type {
  if (!annotations) return type;
  for (const annotation of annotations) {
    if (scope.unit.source.origin === 'user') resolveType(annotation.type, scope);
    const name = annotationName(annotation);
    if (
      name === 'ExtensionFunctionType' &&
      type.kind === 'class' &&
      isFunctionClass(type.symbol) &&
      type.args.length > 1
    ) {
      type = { ...type, extension: true };
    }
  }
  return type;
}

/** Java does not say whether a value may be null, a collection changed, or an array read as a wider one. */
function javaType(type: Type): Type {
  if (type.kind !== 'class') return platformType(type);
  const upper: ClassType = { ...type, nullable: true };
  const name = type.symbol.qualifiedName;
  if (name === 'kotlin.Array' && type.args[0].variance === 'invariant') {
    return flexible(type, { ...upper, args: [{ variance: 'out', type: type.args[0].type }] });
  }
  if (name === 'kotlin.collections.MutableMap.MutableEntry') {
    return flexible(type, { ...upper, symbol: type.symbol.supertypes[0].symbol });
  }
  // A `List<? super T>` is there to be written to, so no read-only list stands for it.
  const mayBeReadOnly = name.startsWith('kotlin.collections.Mutable') && type.args.at(-1)?.variance !== 'in';
  return flexible(type, mayBeReadOnly ? { ...upper, symbol: builtinClass(name.replace('Mutable', '')) } : upper);
}

function resolveNotNull(ref: ast.IntersectionTypeRef, scope: Scope): Type {
  const { reporter } = scope.unit;
  const left = resolveType(ref.left, scope);
  const right = resolveType(ref.right, scope);
  if (left.kind === 'error' || right.kind === 'error') return ERROR_TYPE;
  const result = makeNotNull(left);
  if (left.kind !== 'parameter' || left.nullable || result === left) {
    const message = 'Only a type parameter that may be null can stand before `& Any`.';
    reporter.error('INCORRECT_LEFT_COMPONENT_OF_INTERSECTION', ref.left, message);
  }
  if (!isClass(right, 'kotlin.Any') || isMarkedNullable(right)) {
    const message = 'The only intersection that can be written is `T & Any`. Use `where` for several bounds.';
    reporter.error('INCORRECT_RIGHT_COMPONENT_OF_INTERSECTION', ref.right, message);
  }
  return result;
}
