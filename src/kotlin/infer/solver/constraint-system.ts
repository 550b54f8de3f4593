/** The type variables of one expression, their bounds, and everything that follows from those. */
import { appended } from '../../syntax/lists';
import { isNullableAny } from '../../types/builtins';
import { LimitExceeded, MAX_SOLVER_STEPS } from '../../types/limits';
import { containsVariable, sameType, someOccurrence, typeDepth, withinSizeLimit } from '../../types/structure';
import { replaceLeaves } from '../../types/substitution';
import { UNINFERRED_TYPE, isPlainClass, lowerBound, upperBound, type Type, type TypeVariable } from '../../types/type';
import {
  askedAt,
  askedFor,
  newConstraint,
  variableType,
  variablesIn,
  type Constraint,
  type Contradiction,
  type Position,
  type Provenance,
} from './constraint';
import { impliedBounds } from './incorporation';
import { Simplifier } from './simplifier';

interface VariableState {
  readonly constraints: readonly Constraint[];
  /** The variables whose constraints may mention this one. */
  readonly mentionedBy: readonly TypeVariable[];
}

const UNCONSTRAINED: VariableState = { constraints: [], mentionedBy: [] };
const NO_VARIABLES: ReadonlySet<TypeVariable> = new Set();
const FIXATION: Position = { origin: 'fixation' };
/** `C : List<T>` is a reason to choose a type for `C` once `T` is fixed. */
const SETTLED_BOUND: Position = { origin: 'fixation' };
const simplifier = new Simplifier();

export class ConstraintSystem {
  readonly contradictions: Contradiction[] = [];
  /** The variables of a builder around this expression. They count as types, and are not fixed here. */
  outer = NO_VARIABLES;
  private readonly open = new Map<TypeVariable, VariableState>();
  private readonly fixed = new Map<TypeVariable, Type>();
  private queue: { variable: TypeVariable; constraint: Constraint }[] = [];
  private trail: [TypeVariable, VariableState][] | undefined;
  private deepest = 1;
  private steps = 0;

  private readonly solutionOf = solutionsIn(this.fixed);

  declare(variable: TypeVariable): void {
    this.open.set(variable, UNCONSTRAINED);
  }

  /** Takes over the variables of an argument's system, which stays as it is. */
  include(other: ConstraintSystem): void {
    for (const [variable, state] of other.open) {
      const own = this.open.get(variable);
      if (!own) this.open.set(variable, state);
      else if (own !== state) this.open.set(variable, merged(own, state));
    }
    for (const [variable, type] of other.fixed) this.fixed.set(variable, type);
    for (const found of other.contradictions) if (!this.contradictions.includes(found)) this.contradictions.push(found);
    this.deepest = Math.max(this.deepest, other.deepest);
  }

  copy(): ConstraintSystem {
    const copy = new ConstraintSystem();
    copy.outer = this.outer;
    copy.include(this);
    return copy;
  }

  /** A system for an expression inside the lambda of a builder whose variables are still open here. */
  nested(): ConstraintSystem {
    const system = this.copy();
    system.contradictions.length = 0;
    system.outer = new Set(this.open.keys());
    return system;
  }

  /** Learns what a `nested` system found out about this one's variables. */
  absorb(nested: ConstraintSystem): void {
    for (const variable of [...this.open.keys()]) {
      for (const constraint of nested.constraintsOf(variable)) {
        if (this.constraintsOf(variable).includes(constraint) || !constraint.mentions.every((v) => this.open.has(v)))
          continue;
        const self = variableType(variable);
        if (constraint.relation !== 'upper') this.add(constraint.type, self, constraint.position);
        if (constraint.relation !== 'lower') this.add(self, constraint.type, constraint.position);
      }
    }
  }

  /** Whether the variable is this system's to fix, and not fixed yet. */
  isOpen(variable: TypeVariable): boolean {
    return this.open.has(variable) && (this.outer.size === 0 || !this.outer.has(variable));
  }

  get hasOpenVariables(): boolean {
    return this.open.size > 0;
  }

  hasOpenVariable(type: Type): boolean {
    return this.isAnyOpen(variablesIn(type));
  }

  openVariablesIn(types: readonly Type[]): Set<TypeVariable> {
    const found = new Set<TypeVariable>();
    for (const type of types) for (const variable of variablesIn(type)) if (this.isOpen(variable)) found.add(variable);
    return found;
  }

  constraintsOf(variable: TypeVariable): readonly Constraint[] {
    return this.open.get(variable)?.constraints ?? UNCONSTRAINED.constraints;
  }

  /** The open variables that share a constraint with this one. */
  neighboursOf(variable: TypeVariable): TypeVariable[] {
    const state = this.open.get(variable) ?? UNCONSTRAINED;
    const neighbours = state.mentionedBy.slice();
    for (const { mentions } of state.constraints) neighbours.push(...mentions);
    return neighbours.filter((other) => this.isOpen(other));
  }

  /** Whether a constraint mentions no variable that is still to be fixed. */
  isProper(constraint: Constraint): boolean {
    return !this.isAnyOpen(constraint.mentions);
  }

  /** The type with the fixed variables filled in. */
  current(type: Type): Type {
    if (this.fixed.size === 0 || isPlainClass(type)) return type;
    return replaceLeaves(type, this.solutionOf);
  }

  /** Gives types as they finally are. It holds on to nothing of the system but its solutions. */
  finalTypes(): (type: Type) => Type {
    const { solutionOf, outer } = this;
    const unsolved = (leaf: Type): Type | undefined =>
      leaf.kind === 'variable' && !outer.has(leaf.variable) ? UNINFERRED_TYPE : undefined;
    return (type) => (isPlainClass(type) ? type : replaceLeaves(replaceLeaves(type, solutionOf), unsolved));
  }

  /** Requires `sub <: sup`, and records a contradiction if that cannot be. */
  add(sub: Type, sup: Type, position: Position): boolean {
    const before = this.contradictions.length;
    const left = this.current(sub);
    const right = this.current(sup);
    this.deepest = Math.max(this.deepest, typeDepth(left), typeDepth(right));
    this.require(left, right, askedAt(position));
    this.drain();
    return this.contradictions.length === before;
  }

  addEqual(a: Type, b: Type, position: Position): boolean {
    const before = this.contradictions.length;
    const provenance = askedAt(position);
    const left = this.current(a);
    const right = this.current(b);
    this.deepest = Math.max(this.deepest, typeDepth(left), typeDepth(right));
    if (
      left.kind === 'variable' &&
      !left.nullable &&
      !left.notNull &&
      right.kind !== 'error' &&
      right.kind !== 'variable'
    ) {
      this.queue.push({ variable: left.variable, constraint: newConstraint('equal', right, provenance) });
    } else {
      this.require(left, right, provenance);
      this.require(right, left, provenance);
    }
    this.drain();
    return this.contradictions.length === before;
  }

  /** Runs `change`, and undoes it if it fails or is only a `probe`. */
  attempt(change: () => boolean, probe = false): boolean {
    const before = this.contradictions.length;
    const trail: [TypeVariable, VariableState][] = (this.trail = []);
    const succeeded = change();
    this.trail = undefined;
    if (succeeded && !probe) return true;
    for (const [variable, state] of trail.reverse()) this.open.set(variable, state);
    this.contradictions.length = before;
    return succeeded;
  }

  addIfCompatible(sub: Type, sup: Type, position: Position): boolean {
    return this.attempt(() => this.add(sub, sup, position));
  }

  fix(variable: TypeVariable, type: Type): void {
    const state = this.open.get(variable) ?? UNCONSTRAINED;
    const tellsNothing = state.mentionedBy.length === 0 && state.constraints.every((known) => known.type === type);
    if (type.kind !== 'error' && !tellsNothing) {
      this.incorporate(variable, newConstraint('equal', type, askedAt(FIXATION)));
      this.drain();
    }
    const { mentionedBy } = this.open.get(variable) ?? UNCONSTRAINED;
    this.open.delete(variable);
    this.fixed.set(variable, withinSizeLimit(type));
    for (const other of mentionedBy) {
      const theirs = this.open.get(other);
      const constraints = theirs?.constraints.filter((constraint) => !constraint.mentions.includes(variable));
      if (theirs && constraints) this.open.set(other, { mentionedBy: theirs.mentionedBy, constraints });
    }
  }

  private isAnyOpen(variables: readonly TypeVariable[]): boolean {
    for (const variable of variables) if (this.isOpen(variable)) return true;
    return false;
  }

  private require(sub: Type, sup: Type, provenance: Provenance): void {
    if (++this.steps > MAX_SOLVER_STEPS)
      throw new LimitExceeded('an expression whose types take too many steps to infer');
    const { holds, bounds } = simplifier.simplify(sub, sup);
    let consistent = holds;
    for (const { variable, relation, type } of bounds) {
      // kotlinc learns nothing from a type that is in error, and refuses the constraint.
      if (type.kind === 'error' && !type.unsupported) consistent &&= type === UNINFERRED_TYPE;
      else this.queue.push({ variable, constraint: newConstraint(relation, type, provenance) });
    }
    if (!consistent) this.contradictions.push({ sub, sup, position: provenance.position });
  }

  private drain(): void {
    while (this.queue.length > 0) {
      const batch = this.queue;
      this.queue = [];
      const stored = batch.map(({ variable, constraint }) => this.store(variable, constraint));
      for (let i = 0; i < batch.length; i++) {
        const { variable } = batch[i];
        const constraint = stored[i];
        if (constraint && this.constraintsOf(variable).includes(constraint)) this.incorporate(variable, constraint);
      }
    }
  }

  /** Gives the constraint as stored, or nothing if it adds nothing. A lower and an upper bound that meet become one. */
  private store(variable: TypeVariable, constraint: Constraint): Constraint | undefined {
    const state = this.open.get(variable);
    if (!state || this.isUseless(variable, constraint)) return undefined;
    if (constraint.mentions.length > 0 || constraint.derivedFrom.length > 0) withinSizeLimit(constraint.type);
    let { constraints } = state;
    for (const known of state.constraints) {
      if (!sameType(askedFor(known), askedFor(constraint))) continue;
      const isDeclared = ({ position }: Constraint): boolean => position.origin === 'declaredBound';
      const addsReason =
        (known.fromDeclaredBound && !constraint.fromDeclaredBound) || (isDeclared(known) && !isDeclared(constraint));
      if (known.relation === 'equal' || known.relation === constraint.relation) {
        if (!addsReason && (constraint.onlyNullability || !known.onlyNullability)) return undefined;
        if (known.relation === 'equal') constraint = newConstraint('equal', constraint.type, constraint);
      } else {
        constraint = {
          ...constraint,
          relation: 'equal',
          position: isDeclared(constraint) ? known.position : constraint.position,
          fromDeclaredBound: known.fromDeclaredBound && constraint.fromDeclaredBound,
        };
      }
      constraints = constraints.filter((other) => other !== known);
    }
    this.update(variable, { mentionedBy: state.mentionedBy, constraints: appended(constraints, constraint) });
    for (const other of constraint.mentions) {
      const theirs = this.open.get(other);
      if (!theirs || theirs.mentionedBy.includes(variable)) continue;
      this.update(other, { constraints: theirs.constraints, mentionedBy: appended(theirs.mentionedBy, variable) });
    }
    return constraint;
  }

  private isUseless(variable: TypeVariable, { type, relation, fromDeclaredBound, derivedFrom }: Constraint): boolean {
    const rigid = lowerBound(type);
    if (rigid.kind === 'variable' && rigid.variable === variable) return !(rigid.nullable && relation === 'lower');
    if (fromDeclaredBound && relation === 'upper' && isNullableAny(upperBound(type))) return true;
    return (derivedFrom.length > 0 || containsVariable(type)) && typeDepth(type) > this.deepest + 1;
  }

  private update(variable: TypeVariable, state: VariableState): void {
    this.trail?.push([variable, this.open.get(variable) ?? UNCONSTRAINED]);
    this.open.set(variable, state);
  }

  private incorporate(variable: TypeVariable, added: Constraint): void {
    const state = this.open.get(variable) ?? UNCONSTRAINED;
    for (const known of state.constraints) {
      if (known === added) continue;
      if (added.relation !== 'lower' && known.relation !== 'upper') this.chain(known, added, added);
      if (added.relation !== 'upper' && known.relation !== 'lower') this.chain(added, known, added);
    }
    if (added.mentions.includes(variable)) return;
    for (const other of state.mentionedBy) {
      for (const base of this.constraintsOf(other)) {
        if (base.mentions.includes(variable)) this.substituteInto(other, base, variable, added);
      }
    }
  }

  /** From `A <: T` and `T <: B` follows `A <: B`. */
  private chain(lower: Constraint, upper: Constraint, added: Constraint): void {
    if (sameType(lower.type, upper.type)) return;
    // No `Dog?` is comparable with itself, whatever Java would let through.
    const isStrict = upper.fromDeclaredBound && takesVariableIn(upper.type);
    this.require(isStrict ? askedFor(lower) : lower.type, isStrict ? lowerBound(upper.type) : upper.type, {
      position: added.position,
      derivedFrom: [],
      fromDeclaredBound: upper.fromDeclaredBound && upper.mentions.length === 0,
      onlyNullability: lower.onlyNullability,
    });
  }

  private substituteInto(target: TypeVariable, base: Constraint, variable: TypeVariable, known: Constraint): void {
    const isFixation = known.position === FIXATION;
    if (!isFixation && (base.derivedFrom.includes(variable) || known.derivedFrom.includes(variable))) return;
    const derivedFrom = isFixation ? base.derivedFrom : [...base.derivedFrom, ...known.derivedFrom, variable];
    for (const { relation, type, onlyNullability } of impliedBounds(base, variable, known)) {
      const mentions = variablesIn(type);
      if (mentions.includes(target) && !(isFixation && base.mentions.includes(target))) continue;
      const position = !isFixation
        ? known.position
        : base.position.origin === 'declaredBound'
          ? SETTLED_BOUND
          : base.position;
      const fromDeclaredBound = base.fromDeclaredBound && base.mentions.includes(target);
      const constraint = { relation, type, mentions, position, derivedFrom, fromDeclaredBound, onlyNullability };
      this.queue.push({ variable: target, constraint });
    }
  }
}

function solutionsIn(fixed: ReadonlyMap<TypeVariable, Type>): (leaf: Type) => Type | undefined {
  return function solutionOf(leaf) {
    const solution = leaf.kind === 'variable' ? fixed.get(leaf.variable) : undefined;
    return solution && replaceLeaves(solution, solutionOf);
  };
}

/** Java's `Comparable<? super T>`. */
function takesVariableIn(bound: Type): boolean {
  return (
    bound.kind === 'flexible' &&
    someOccurrence(bound, 'out', (leaf, position) => leaf.kind === 'variable' && position === 'in')
  );
}

function merged(a: VariableState, b: VariableState): VariableState {
  return {
    constraints: [...new Set([...a.constraints, ...b.constraints])],
    mentionedBy: [...new Set([...a.mentionedBy, ...b.mentionedBy])],
  };
}
