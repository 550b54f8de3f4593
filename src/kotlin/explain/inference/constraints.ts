/** The demands on one type parameter of a call, in words, and the two that cannot both be met. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { InferredBound, InferredParameter } from '../../infer/semantics';
import { isNullableAny } from '../../types/builtins';
import { containsError, containsType, sameHead, sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import { upperBound, type Type } from '../../types/type';
import { code, excerpt, headerOf, ownerOf } from '../wording/phrases';
import { placeOf, type Place } from '../wording/places';
import type { TypeNames } from '../wording/type-names';

export interface Constraint {
  /** "`T` must be `Dog` or a supertype of it" */
  demand: string;
  /** "the argument `rex`" */
  source: string;
  at?: Place;
  /** No type can meet both this and the other one that is marked. */
  collides: boolean;
}

export type Collision = [below: InferredBound, above: InferredBound];

export class Constraints {
  /** Without the bounds that every type meets. */
  readonly bounds: InferredBound[];
  readonly collision: Collision | undefined;
  readonly parameter: TypeParameterSymbol;

  constructor(
    private readonly file: ResolvedFile,
    private readonly names: TypeNames,
    { parameter, bounds }: InferredParameter,
  ) {
    this.parameter = parameter;
    this.bounds = bounds.filter(
      ({ relation, type }) => !containsError(type) && !(relation === 'upper' && isNullableAny(upperBound(type))),
    );
    this.collision = findCollision(this.bounds);
  }

  describe(bound: InferredBound): Constraint {
    const at = bound.origin === 'declaredBound' ? headerOf(this.parameter) : bound.at;
    const type = this.nameOf(bound);
    const demands = {
      equal: `exactly ${type}`,
      lower: `${type} or a supertype of it`,
      upper: `${type} or a subtype of it`,
    };
    return {
      demand: `${code(this.parameter.name)} must be ${demands[bound.relation]}`,
      source: this.sourceOf(bound),
      at: at && placeOf(this.file, at),
      collides: !!this.collision?.includes(bound),
    };
  }

  /** A clause: "it cannot be both `Dog` and `Cat`". */
  contradiction([below, above]: Collision): string {
    const [low, high] = [this.nameOf(below), this.nameOf(above)];
    if (below.relation === 'equal' && above.relation === 'equal') return `it cannot be both ${low} and ${high}`;
    const first = below.relation === 'equal' ? `be ${low}` : `cover ${low}`;
    return `it cannot both ${first} and ${above.relation === 'equal' ? 'be exactly' : 'be a subtype of'} ${high}`;
  }

  private nameOf({ type, origin }: InferredBound): string {
    const { parameter, names } = this;
    const isItself = (part: Type): boolean => sameType(part, parameter.type);
    // With the failed solution filled in, `Comparable<T>` would read as nonsense.
    const recursive = parameter.bounds.find((bound) => sameHead(bound, type) && containsType(bound, isItself));
    if (origin === 'declaredBound' && recursive) return names.of(recursive);
    const isNamesake = type.kind === 'parameter' && type.symbol.name === parameter.name;
    return isNamesake ? `the ${names.of(type)} of ${ownerOf(type.symbol)}` : names.of(type);
  }

  private sourceOf({ origin, at }: InferredBound): string {
    const written = at && at.end > at.start ? ` ${excerpt(this.file.text, at)}` : '';
    const sources: Record<InferredBound['origin'], string> = {
      argument: `the argument${written}`,
      receiver: `the receiver${written}`,
      declaredBound: 'its declared bound',
      expectedType: 'the type that the result has to fit',
      explicit: 'the type argument that you wrote',
      lambdaResult: `the lambda’s result${written}`,
      other: 'the rest of the call',
    };
    return sources[origin] ?? sources.other;
  }
}

function findCollision(bounds: readonly InferredBound[]): Collision | undefined {
  for (const below of bounds.filter(({ relation }) => relation !== 'upper')) {
    const above = bounds.find(({ relation, type }) => relation !== 'lower' && !isSubtype(below.type, type));
    if (above) return [below, above];
  }
  return undefined;
}
