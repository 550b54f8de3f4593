/** Where a class's signatures use its type parameters, and which way values travel at each of those places. */
import { ownMembers } from '../../symbols/members';
import type * as ast from '../../syntax/ast';
import { annotationName } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { remembered } from '../../types/remembered';
import type { CallableSymbol, ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import {
  effectiveVariance,
  isPlainClass,
  lowerBound,
  type ClassType,
  type Type,
  type Variance,
} from '../../types/type';
import { boundRefs, nameSpan, resultRef, writtenSupertypes } from './declared';
import { written, writtenArguments, type Written } from './written-type';

export type Site = 'parameter' | 'receiver' | 'result' | 'val' | 'var' | 'bound' | 'classBound' | 'supertype';

const SITE_POSITIONS: Record<Site, Variance> = {
  parameter: 'in',
  receiver: 'in',
  bound: 'in',
  result: 'out',
  val: 'out',
  classBound: 'out',
  supertype: 'out',
  var: 'invariant',
};

/** One step into a type argument. */
export interface PositionStep {
  type: ClassType;
  index: number;
  /** The argument's declared or projected variance: `in` flips the position, and `invariant` fixes it. */
  variance: Variance;
  /** The position after this step. */
  position: Variance;
}

export interface Occurrence {
  parameter: TypeParameterSymbol;
  position: Variance;
  /** Absent where the type is inferred or comes out of an alias. */
  ref: ast.TypeRef | undefined;
  /** In the text of the class's own source. */
  at: ast.Span;
  member: CallableSymbol | undefined;
  site: Site;
  /** The whole type at the site, and the position that it has. */
  root: Type;
  rootPosition: Variance;
  /** From the root inwards. */
  path: readonly PositionStep[];
  /** Why kotlinc does not check this place. */
  exemption: 'private' | 'unsafeVariance' | 'notNull' | undefined;
}

export function allowsPosition(variance: Variance, position: Variance): boolean {
  return variance === 'invariant' || variance === position;
}

export function isViolation({ parameter, position, exemption }: Occurrence): boolean {
  return !exemption && !allowsPosition(parameter.variance, position);
}

export function composePositions(outer: Variance, inner: Variance): Variance {
  if (outer === 'invariant' || inner === 'invariant') return 'invariant';
  return outer === inner ? 'out' : 'in';
}

function isMarkedUnsafe(ref: ast.TypeRef | undefined): boolean {
  if (ref?.annotations?.some((annotation) => annotationName(annotation) === 'UnsafeVariance')) return true;
  return ref?.kind === 'nullableType' && isMarkedUnsafe(ref.inner);
}

function isUnsafeAlias({ type: { alias } }: PositionStep): boolean {
  let marked = false;
  if (alias)
    walk(alias.symbol.declaration.type, (node) => void (marked ||= node.kind === 'namedType' && isMarkedUnsafe(node)));
  return marked;
}

/**
 * Every use of the class's type parameters, legal or not, in its header and its own members. The parameters that an
 * inner or local class takes from around it count too. Constructors have no positions.
 */
export const occurrencesIn = remembered((symbol: ClassSymbol): readonly Occurrence[] => {
  const found: Occurrence[] = [];
  if (symbol.typeParameters.length === 0) return found;
  const visit = (whole: Written, site: Site, member?: CallableSymbol): void => {
    if (isPlainClass(whole.type)) return;
    const rootPosition = SITE_POSITIONS[site];
    const descend = (part: Written, path: readonly PositionStep[]): void => {
      const type = lowerBound(part.type);
      const position = path.at(-1)?.position ?? rootPosition;
      if (type.kind === 'parameter' && type.symbol.container.kind === 'class') {
        const { ref, at } = part;
        const marked =
          isMarkedUnsafe(ref) || path.some(isUnsafeAlias) ? 'unsafeVariance' : type.notNull ? 'notNull' : undefined;
        const exemption = member?.visibility === 'private' ? 'private' : marked;
        found.push({
          parameter: type.symbol,
          position,
          ref,
          at,
          member,
          site,
          root: whole.type,
          rootPosition,
          path,
          exemption,
        });
      }
      if (type.kind !== 'class') return;
      writtenArguments(part).forEach((argument, index) => {
        const projected = type.args[index].variance;
        const variance =
          projected !== 'star' && effectiveVariance(type.symbol.typeParameters[index].variance, projected);
        if (argument && variance)
          descend(argument, [...path, { type, index, variance, position: composePositions(position, variance) }]);
      });
    };
    descend(whole, []);
  };
  const visitBounds = (parameters: readonly TypeParameterSymbol[], site: Site, member?: CallableSymbol): void => {
    for (const parameter of parameters) {
      boundRefs(parameter).forEach((ref, i) => visit(written(parameter.bounds[i], ref, ref), site, member));
    }
  };

  visitBounds(symbol.ownTypeParameters, 'classBound');
  for (const { entry, type } of writtenSupertypes(symbol)) visit(written(type, entry.type, entry), 'supertype');
  for (const member of ownMembers(symbol)) {
    const { declaration } = member;
    if (!declaration || member.static) continue;
    const at = nameSpan(member);
    visitBounds(member.typeParameters, 'bound', member);
    if (member.receiverType && 'receiver' in declaration) {
      visit(written(member.receiverType, declaration.receiver, at), 'receiver', member);
    }
    if (member.kind === 'variable') {
      const ref = member.varargElement ? undefined : resultRef(member);
      visit(written(member.type, ref, resultRef(member) ?? at), member.mutable ? 'var' : 'val', member);
      continue;
    }
    for (const parameter of member.parameters) {
      visit(written(parameter.varargElement ?? parameter.type, resultRef(parameter), at), 'parameter', member);
    }
    visit(written(member.returnType, resultRef(member), at), 'result', member);
  }
  return found;
});
