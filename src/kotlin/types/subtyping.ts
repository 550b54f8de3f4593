/** The one subtyping algorithm. The solver extends it with unknowns, and explanations record its steps. */
import { isClass } from './builtins';
import type { ArgumentComparison, Derivation, Rule } from './derivation';
import { boundsOf, classBoundsOf, hasUnknownAncestor, supertypesAs } from './hierarchy';
import { LimitExceeded, MAX_SUBTYPING_DEPTH, MAX_SUBTYPING_STEPS } from './limits';
import { isMarkedNullable, makeNotNull, mayBeNull, withNullability } from './nullability';
import { containsType, distinctTypes, sameHead, sameType } from './structure';
import type { TypeParameterSymbol } from './symbol';
import {
  effectiveVariance,
  invariant,
  lowerBound,
  upperBound,
  type CapturedType,
  type ClassType,
  type RigidType,
  type Type,
  type TypeArgument,
} from './type';

export class Subtyping {
  private depth = 0;
  private steps = 0;

  isSubtype(sub: Type, sup: Type): boolean {
    if (sub === sup) return this.by('same', true);
    if (this.depth === 0) this.steps = 0;
    if (this.depth >= MAX_SUBTYPING_DEPTH || ++this.steps > MAX_SUBTYPING_STEPS) {
      this.depth = 0;
      throw new LimitExceeded('a subtyping question that keeps unfolding');
    }
    this.depth++;
    const holds = this.compare(sub, sup);
    this.depth--;
    return holds;
  }

  areEqual(a: Type, b: Type): boolean {
    return sameType(a, b) || (this.isSubtype(a, b) && this.isSubtype(b, a));
  }

  /** Lets a subclass decide a question that involves one of its unknowns. */
  protected constrain?(sub: Type, sup: Type): boolean | undefined;

  /** Whether a question about the unknown of an `in` projection is settled by its lower bound alone, or not by it. */
  protected lowerBoundPolicy?(sub: RigidType, sup: CapturedType): 'only' | 'skip' | undefined;

  /** Tries the ways in which a type inherits one class. The solver undoes a failed attempt. */
  protected firstThatHolds(attempts: (() => boolean)[]): boolean {
    return attempts.some((attempt) => attempt());
  }

  /** Gives the verdict of a rule; the recorder notes which. */
  protected by(_rule: Rule, holds: boolean): boolean {
    return holds;
  }

  private compare(subType: Type, supType: Type): boolean {
    const sub = lowerBound(subType);
    const sup = upperBound(supType);
    if (sub.kind === 'error' || sup.kind === 'error') {
      this.constrain?.(subType, supType);
      return this.by('unknown', true);
    }
    if (sup.kind === 'intersection') {
      return this.by(
        'everyPart',
        sup.parts.every((part) => this.isSubtype(subType, part)),
      );
    }
    if (sup.kind === 'captured' && sup.capture.lowerBound && !sameHead(sub, sup)) {
      const policy = this.lowerBoundPolicy?.(sub, sup);
      if (policy !== 'skip') {
        const floor = sup.capture.lowerBound;
        const marked = sup.nullable ? withNullability(floor, true) : sup.notNull ? makeNotNull(floor) : floor;
        const holds = this.isSubtype(sub, marked);
        if (holds || policy === 'only' || !reaches(sub, sup, true)) return this.by('lowerBound', holds);
      }
    }
    return this.constrain?.(subType, supType) ?? this.compareRigid(sub, sup);
  }

  private compareRigid(sub: RigidType, sup: RigidType): boolean {
    const nullIsAllowed = isMarkedNullable(sup) || !mayBeNull(sub);
    if (sup.kind === 'class') return nullIsAllowed ? this.compareWithClass(sub, sup) : this.by('nullability', false);
    if (sup.kind === 'integerLiteral') {
      const fits = sup.candidates.some((candidate) => supertypesAs(sub, candidate.symbol).length > 0);
      return this.by('literal', nullIsAllowed && (fits || isBottom(sub)));
    }
    if (!nullIsAllowed && (isMarkedNullable(sub) || ('notNull' in sup && sup.notNull))) {
      return this.by('nullability', false);
    }
    if (reaches(sub, sup, nullIsAllowed)) return this.by(sameHead(sub, sup) ? 'same' : 'bound', true);
    if (reaches(sub, sup, true)) return this.by('nullability', false);
    if (sub.kind !== 'class' && hasUnknownAncestor(sub)) return this.by('unknown', true);
    return nullIsAllowed && isBottom(sub) ? this.by('bottom', true) : this.by('unrelated', false);
  }

  private compareWithClass(sub: RigidType, sup: ClassType): boolean {
    if (sup.symbol.qualifiedName === 'kotlin.Any') return this.by('top', true);
    const ways = supertypesAs(sub, sup.symbol);
    if (ways.length > 0 && isOwnSelfType(sub, sup)) return this.by('bound', true);
    if (ways.length === 1) return this.compareArguments(ways[0], sup);
    if (ways.length > 1) {
      const merged = mergeCovariant(ways);
      const tried = merged ? [merged, ...ways] : ways;
      return this.firstThatHolds(tried.map((way) => () => this.compareArguments(way, sup)));
    }
    if (isBottom(sub)) return this.by('bottom', true);
    return hasUnknownAncestor(sub) ? this.by('unknown', true) : this.by('unrelated', false);
  }

  protected compareArguments(sub: ClassType, sup: ClassType): boolean {
    const parameters = sup.symbol.typeParameters;
    for (let i = 0; i < sup.args.length; i++) {
      const actual = sub.args[i]?.type;
      if (actual && !this.contains(parameters[i], actual, sup.args[i])) return false;
    }
    return true;
  }

  /** Whether one argument allows another: the specification's type containment. */
  protected contains(parameter: TypeParameterSymbol, actual: Type, expected: TypeArgument): boolean {
    if (!expected.type) return true;
    switch (effectiveVariance(parameter.variance, expected.variance)) {
      case 'out':
        return this.isSubtype(actual, expected.type);
      case 'in':
        return this.isSubtype(expected.type, actual);
      case 'invariant':
        return isSelfTypeStar(parameter, actual, expected.type) || this.areEqual(actual, expected.type);
      case undefined:
        return true;
    }
  }
}

/** For `E : Enum<E>`, the star that subtyping captures says nothing against a variable for `E`. */
function isSelfTypeStar(parameter: TypeParameterSymbol, actual: Type, expected: Type): boolean {
  const star = lowerBound(actual);
  const variable = lowerBound(expected);
  if (star.kind !== 'captured' || star.capture.origin !== 'subtyping' || star.capture.projection.type) return false;
  const own = variable.kind === 'variable' ? variable.variable.parameter : undefined;
  return !!own?.bounds
    .map(lowerBound)
    .some(
      (bound) =>
        bound.kind === 'class' &&
        bound.symbol === parameter.container &&
        containsType(bound, (t) => sameHead(t, own.type)),
    );
}

/** The unknown behind `out Enum<*>` is taken to be an `Enum` of itself, as every real one is. */
function isOwnSelfType(sub: RigidType, sup: ClassType): boolean {
  if (sub.kind !== 'captured') return false;
  const index = sup.args.findIndex((argument) => argument.type && sameType(lowerBound(argument.type), sub));
  return index >= 0 && sup.symbol.typeParameters[index].bounds.some((bound) => sameHead(bound, sup));
}

function isBottom(type: RigidType): boolean {
  if (type.kind === 'class') return isClass(type, 'kotlin.Nothing');
  return classBoundsOf(type).some((bound) => isClass(bound, 'kotlin.Nothing'));
}

/** Whether a chain of bounds leads from `sub` to the unknown `sup`. */
function reaches(sub: Type, sup: RigidType, throughNullable: boolean): boolean {
  if (!throughNullable && isMarkedNullable(sub)) return false;
  return sameHead(sub, sup) || boundsOf(sub).some((bound) => reaches(bound, sup, throughNullable));
}

/** A value that is both a `List<A>` and a `List<B>` is a `List<A & B>`. */
function mergeCovariant(ways: readonly ClassType[]): ClassType | undefined {
  const [first] = ways;
  if (first.symbol.typeParameters.some((parameter) => parameter.variance !== 'out')) return undefined;
  const args = first.args.map((_, i) => {
    const parts = distinctTypes(ways.map((way) => lowerBound(way.args[i].type as Type)));
    return invariant(parts.length === 1 ? parts[0] : { kind: 'intersection', parts });
  });
  return { ...first, args };
}

class RecordingSubtyping extends Subtyping {
  readonly roots: Derivation[] = [];
  private into = this.roots;
  private current: Derivation | undefined;

  override isSubtype(sub: Type, sup: Type): boolean {
    const step: Derivation = { sub, sup, holds: false, rule: 'same', args: [], premises: [] };
    const { into, current } = this;
    into.push(step);
    this.current = step;
    this.into = step.premises;
    step.holds = sameType(sub, sup) || super.isSubtype(sub, sup);
    this.current = current;
    this.into = into;
    return step.holds;
  }

  protected override by(rule: Rule, holds: boolean): boolean {
    if (this.current) this.current.rule = rule;
    return holds;
  }

  protected override compareArguments(sub: ClassType, sup: ClassType): boolean {
    if (this.current) Object.assign(this.current, { rule: 'inherits', via: sub, args: [] });
    return super.compareArguments(sub, sup);
  }

  protected override contains(parameter: TypeParameterSymbol, actual: Type, expected: TypeArgument): boolean {
    const variance = expected.type ? (effectiveVariance(parameter.variance, expected.variance) ?? 'star') : 'star';
    const comparison: ArgumentComparison = { parameter, actual, expected, variance, holds: false, premises: [] };
    const { into } = this;
    this.current?.args.push(comparison);
    this.into = comparison.premises;
    comparison.holds = super.contains(parameter, actual, expected);
    this.into = into;
    return comparison.holds;
  }
}

const plain = new Subtyping();

export function isSubtype(sub: Type, sup: Type): boolean {
  return plain.isSubtype(sub, sup);
}

/** Whether each is a subtype of the other. */
export function equalTypes(a: Type, b: Type): boolean {
  return plain.areEqual(a, b);
}

export function deriveSubtype(sub: Type, sup: Type): Derivation {
  const recorder = new RecordingSubtyping();
  recorder.isSubtype(sub, sup);
  return recorder.roots[0];
}
