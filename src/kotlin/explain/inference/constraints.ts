/** The demands on one type parameter of a call, in words, and the two that cannot both be met. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { InferredBound, InferredParameter, ResolvedCall } from '../../infer/semantics';
import { isNullableAny } from '../../types/builtins';
import { containsError, containsType, includesType } from '../../types/structure';
import { substitute } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import { upperBound, type Type } from '../../types/type';
import { headerOf, writtenBounds } from '../as-declared';
import { code, excerpt, ownerOf } from '../wording/phrases';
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
  readonly solution: Type;
  private readonly declared: InferredBound[];
  /** What `T : S` asks of `S`, with that `T`. */
  private readonly inherited = new Map<InferredBound, TypeParameterSymbol>();

  constructor(
    private readonly file: ResolvedFile,
    private readonly names: TypeNames,
    { parameter, bounds, solution }: InferredParameter,
    all: readonly InferredParameter[],
  ) {
    this.parameter = parameter;
    this.solution = solution;
    const given = bounds.filter(({ origin }) => origin !== 'declaredBound');
    // With no solution to put into `Comparable<T>`, it is tried with the first type that `T` has to cover.
    const trial = new Map([[parameter, given.find(({ relation }) => relation !== 'upper')?.type ?? parameter.type]]);
    this.declared = bounds
      .filter(({ origin }) => origin === 'declaredBound')
      .map((bound, i) =>
        containsError(bound.type)
          ? { ...bound, type: substitute(writtenBounds(parameter)[i] ?? bound.type, trial) }
          : bound,
      );
    for (const { parameter: other, solution: type } of all) {
      if (!includesType(other.bounds, parameter.type)) continue;
      this.inherited.set({ relation: 'lower', type, origin: 'other', at: headerOf(other) }, other);
    }
    this.bounds = [...given, ...this.declared, ...this.inherited.keys()].filter(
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
    if (below.relation === 'equal' && above.relation === 'equal') {
      const inOrder = this.bounds.indexOf(below) < this.bounds.indexOf(above) ? [low, high] : [high, low];
      return `it cannot be both ${inOrder.join(' and ')}`;
    }
    const first = below.relation === 'equal' ? `exactly ${low}` : `a supertype of ${low}`;
    return `it cannot be both ${first} and ${above.relation === 'equal' ? 'exactly' : 'a subtype of'} ${high}`;
  }

  private nameOf(bound: InferredBound): string {
    const { parameter, names } = this;
    // As it is declared: with a failed solution filled in, `Comparable<T>` would read as nonsense.
    const declared = writtenBounds(parameter)[this.declared.indexOf(bound)];
    const isOwnParameter = (part: Type): boolean =>
      part.kind === 'parameter' && part.symbol.container === parameter.container;
    if (declared && containsType(declared, isOwnParameter)) return names.of(declared);
    const { type } = bound;
    const isNamesake = type.kind === 'parameter' && type.symbol.name === parameter.name;
    return isNamesake ? `the ${names.of(type)} of ${ownerOf(type.symbol)}` : code(names.print(type));
  }

  private sourceOf(bound: InferredBound): string {
    const { origin, at } = bound;
    const bounded = this.inherited.get(bound);
    if (bounded) return `the bound ${code(`${bounded.name} : ${this.parameter.name}`)}`;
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

export function constraintsOf(file: ResolvedFile, names: TypeNames, call: ResolvedCall): Constraints[] {
  return call.inference().map((inferred, _, all) => new Constraints(file, names, inferred, all));
}

export function findCollision(bounds: readonly InferredBound[]): Collision | undefined {
  for (const below of bounds.filter(({ relation }) => relation !== 'upper')) {
    const above = bounds.find(({ relation, type }) => relation !== 'lower' && !isSubtype(below.type, type));
    if (above) return [below, above];
  }
  return undefined;
}
