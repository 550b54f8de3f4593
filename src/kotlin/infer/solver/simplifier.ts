/** Breaks a subtyping question about types with variables into bounds on single variables. */
import { approximateDown, approximateUp, type Approximation } from '../../types/approximation';
import { anyType, nullType } from '../../types/builtins';
import { intersect } from '../../types/intersection';
import { isMarkedNullable, makeNotNull, mayBeNull, withNullability } from '../../types/nullability';
import { containsVariable } from '../../types/structure';
import { Subtyping } from '../../types/subtyping';
import {
  flexible,
  lowerBound,
  upperBound,
  type CapturedType,
  type IntersectionType,
  type RigidType,
  type Type,
  type TypeVariable,
  type VariableType,
} from '../../types/type';

export interface Bound {
  variable: TypeVariable;
  relation: 'lower' | 'upper';
  type: Type;
}

const SUBTYPING_CAPTURES: Approximation = { captures: 'subtyping' };

export class Simplifier extends Subtyping {
  private bounds: Bound[] = [];

  /** The bounds that make `sub` a subtype of `sup`. Those found before a failure are given too. */
  simplify(sub: Type, sup: Type): { holds: boolean; bounds: Bound[] } {
    const bounds: Bound[] = (this.bounds = []);
    return { holds: this.isSubtype(sub, sup), bounds };
  }

  protected override constrain(subType: Type, supType: Type): boolean | undefined {
    const sub = lowerBound(subType);
    const sup = upperBound(supType);
    if (sup.kind === 'variable') this.addLower(sup, supType.kind === 'flexible', subType);
    const lowerHolds = sup.kind === 'variable' ? !sup.notNull || this.excludesNull(subType) : undefined;
    if (sub.kind === 'variable')
      return this.addUpper(sub, subType.kind === 'flexible', supType) && lowerHolds !== false;
    if (sub.kind === 'intersection') return this.constrainParts(sub, supType) ?? lowerHolds;
    const projection = sub.kind === 'captured' ? sub.capture.projection : undefined;
    if (
      projection?.variance === 'out' &&
      projection.type.kind === 'variable' &&
      (sup.kind === 'class' || sup.kind === 'parameter')
    ) {
      return this.isSubtype(isMarkedNullable(sub) ? withNullability(projection.type, true) : projection.type, supType);
    }
    return lowerHolds;
  }

  protected override lowerBoundPolicy(sub: RigidType, sup: CapturedType): 'only' | 'skip' | undefined {
    if (sub.kind === 'variable') return sup.capture.lowerBound?.kind === 'variable' ? 'only' : 'skip';
    return containsVariable(sub) ? 'only' : undefined;
  }

  protected override firstThatHolds(attempts: (() => boolean)[]): boolean {
    const mark = this.bounds.length;
    return attempts.some((attempt) => {
      this.bounds.length = mark;
      return attempt();
    });
  }

  private excludesNull(type: Type): boolean {
    return type.kind === 'variable' ? this.isSubtype(type, anyType()) : !mayBeNull(type);
  }

  private addLower(target: VariableType, isPlatform: boolean, sub: Type): void {
    let type = sub;
    if (isPlatform) {
      type = flexible(makeNotNull(lowerBound(sub)), withNullability(upperBound(sub), true));
      if (type.kind === 'flexible' && isMarkedNullable(sub)) type = { ...type, wasNullable: true };
    } else if (target.nullable)
      type = target.variable.pinned && sub.kind !== 'variable' ? withNullability(sub, false) : makeNotNull(sub);
    this.bounds.push({ variable: target.variable, relation: 'lower', type: approximateUp(type, SUBTYPING_CAPTURES) });
  }

  private addUpper(target: VariableType, isPlatform: boolean, sup: Type): boolean {
    let type = sup;
    if (target.notNull) type = withNullability(sup, true);
    else if (isPlatform && !isMarkedNullable(sup))
      type = flexible(lowerBound(sup), withNullability(upperBound(sup), true));
    this.bounds.push({ variable: target.variable, relation: 'upper', type: approximateDown(type, SUBTYPING_CAPTURES) });
    return !target.nullable || lowerBound(sup).kind === 'variable' || this.isSubtype(nullType(), sup);
  }

  /** `T & Dog` fits if `Dog` does; otherwise `T` has to. */
  private constrainParts(sub: IntersectionType, sup: Type): boolean | undefined {
    const variables = sub.parts.filter((part) => part.kind === 'variable');
    if (variables.length === 0) return undefined;
    const known = sub.parts.filter((part) => part.kind !== 'variable');
    if (known.length > 0 && this.firstThatHolds([() => this.isSubtype(intersect(known), sup)])) return true;
    const target = known.every(mayBeNull) ? sup : withNullability(sup, true);
    return variables.every((variable) => this.addUpper(variable, false, target));
  }
}
