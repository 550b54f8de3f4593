/** A type side by side with the text that wrote it, so that a fault in a part is reported on that part. */
import type * as ast from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import { copyWith } from '../../types/copy';
import { withNullability } from '../../types/nullability';
import { sameType } from '../../types/structure';
import { lowerBound, type Type } from '../../types/type';
import type { CheckContext, Rule } from '../rule';

export interface Written {
  type: Type;
  /** Absent for an inferred type, and for a part that comes from the definition of an alias. */
  ref: ast.TypeRef | undefined;
  /** The ref, or else the nearest text around it. */
  at: ast.Span;
  /** What was written for the parameters of the alias that this is a part of. */
  aliasArguments?: readonly Written[];
}

export function written(type: Type, ref: ast.TypeRef | undefined, fallback: ast.Span): Written {
  return { type, ref, at: ref ?? fallback };
}

/** The ref without its `?` and `!`. */
export function withoutMarks(ref: ast.TypeRef): ast.TypeRef {
  return ref.kind === 'nullableType' || ref.kind === 'platformType' ? withoutMarks(ref.inner) : ref;
}

/** In the order of the class's type parameters: its own first, then those of the classes around it. */
export function argumentRefs(ref: ast.NamedTypeRef): readonly ast.TypeArgumentRef[] {
  const { segments } = ref;
  return segments.length === 1 ? (segments[0].args ?? NONE) : segments.toReversed().flatMap(({ args }) => args ?? []);
}

function partRefs(ref: ast.TypeRef | undefined): (ast.TypeRef | undefined)[] {
  const bare = ref && withoutMarks(ref);
  if (bare?.kind === 'namedType') return argumentRefs(bare).map(({ type }) => type);
  if (bare?.kind !== 'functionType') return [];
  const receivers = [...(bare.contextTypes ?? []), ...(bare.receiver ? [bare.receiver] : [])];
  return [...receivers, ...bare.parameters.map(({ type }) => type), bare.returnType];
}

/** One entry for each argument of a class type; a star has none. */
export function writtenArguments({ type, ref, at, aliasArguments }: Written): (Written | undefined)[] {
  const rigid = lowerBound(type);
  if (rigid.kind !== 'class' || rigid.args.length === 0) return [];
  const refs = partRefs(ref);
  const pair = ({ type: part }: { type?: Type }, i: number): Written | undefined => part && written(part, refs[i], at);
  if (ref && !rigid.alias) return rigid.args.map(pair);
  const given =
    ref && rigid.alias ? rigid.alias.args.flatMap((argument, i) => pair(argument, i) ?? []) : aliasArguments;
  return rigid.args.map(({ type: part }) => {
    if (!part) return undefined;
    const source = given?.find((each) => sameType(withNullability(each.type, true), withNullability(part, true)));
    return source ? copyWith(source, { type: part }) : { type: part, ref: undefined, at, aliasArguments: given };
  });
}

const TYPE_PARTS = new Set(['namedType', 'functionType', 'nullableType', 'intersectionType', 'typeArgument']);

/** A rule for each type that is not written inside another. */
export function forWholeTypes(check: (whole: Written, context: CheckContext) => void): Rule {
  const visit = (ref: ast.TypeRef, context: CheckContext): void => {
    const { ancestors, semantics } = context;
    const parent = ancestors[ancestors.length - 1];
    if (TYPE_PARTS.has(parent.kind === 'typeArgument' ? ancestors[ancestors.length - 2].kind : parent.kind)) return;
    const type = semantics.typeRefs.get(ref);
    if (type) check(written(type, ref, ref), context);
  };
  return { namedType: visit, functionType: visit, nullableType: visit };
}
