/** What is known about values at one point of a body. Flows never change; each step makes a new one. */
import { anyType, isNullableAny, nullType } from '../../types/builtins';
import { commonSupertype } from '../../types/common-supertype';
import { intersect } from '../../types/intersection';
import { mayBeNull } from '../../types/nullability';
import { includesType } from '../../types/structure';
import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';

export type Outcome = 'true' | 'false' | 'null' | 'notNull';
export type Implications = Partial<Record<Outcome, (flow: Flow) => Flow>>;

/**
 * One run-time value. An assignment binds the variable to another value, so a fact never has to be taken back,
 * and two variables that hold the same value share their facts.
 */
export class Value {
  /** Some variable was given it from another variable. */
  shared = false;
  /** A variable's value before any assignment, where that is another's value. */
  initial: Value | undefined;
  /** The unknowns of its projections, which all member calls on one local variable share. */
  captured: { from: Type; to: Type } | undefined;
  /** For `a?.b`: the value of `a.b`, which it is whenever it is not null. */
  unlessNull: Value | undefined;
  private properties: WeakMap<VariableSymbol, Value> | undefined;

  /** Facts are kept only for a value that is `named`, since no other can be read again. */
  constructor(
    public named: boolean,
    readonly implies?: Implications,
  ) {}

  property(symbol: VariableSymbol): Value {
    let value = (this.properties ??= new WeakMap<VariableSymbol, Value>()).get(symbol);
    if (!value) this.properties.set(symbol, (value = new Value(true)));
    return value;
  }
}

/** A class that a value is not an instance of, or an enum entry or Boolean that it is not equal to. */
export type Excluded = ClassSymbol | VariableSymbol | boolean;

/** A class or an enum entry that a `when` can list. */
export type Case = ClassSymbol | VariableSymbol;

export interface Facts {
  readonly types: readonly Type[];
  readonly excluded: readonly Excluded[];
  /** The value is one of these. */
  readonly among: readonly Case[] | undefined;
}

const NO_FACTS: Facts = { types: [], excluded: [], among: undefined };

export class Flow {
  static readonly START = new Flow(new Map(), new Map(), false);

  private constructor(
    private readonly facts: ReadonlyMap<Value, Facts>,
    /** From a variable to the value that it was last assigned. */
    private readonly bindings: ReadonlyMap<Value, Value>,
    readonly dead: boolean,
  ) {}

  factsOf(value: Value): Facts {
    return this.facts.get(value) ?? NO_FACTS;
  }

  valueOf(variable: Value): Value {
    return this.bindings.get(variable) ?? variable.initial ?? variable;
  }

  unreachable(): Flow {
    return this.dead ? this : new Flow(this.facts, this.bindings, true);
  }

  bind(variable: Value, value: Value): Flow {
    value.named = true;
    return new Flow(this.facts, new Map(this.bindings).set(variable, value), this.dead);
  }

  /** Gives these variables values about which nothing is known. */
  forget(variables: readonly Value[]): Flow {
    if (variables.length === 0) return this;
    const bindings = new Map(this.bindings);
    for (const variable of variables) bindings.set(variable, new Value(true));
    return new Flow(this.facts, bindings, this.dead);
  }

  withType(value: Value | undefined, type: Type): Flow {
    return (value?.unlessNull && !mayBeNull(type) ? this.withType(value.unlessNull, type) : this).withOwnType(
      value,
      type,
    );
  }

  private withOwnType(value: Value | undefined, type: Type): Flow {
    if (!value?.named || (type.kind === 'error' && !type.unsupported)) return this;
    const { types, excluded, among } = this.factsOf(value);
    return includesType(types, type) ? this : this.withFacts(value, { types: [...types, type], excluded, among });
  }

  withCase(value: Value | undefined, only: Case): Flow {
    if (!value?.named) return this;
    const { types, excluded } = this.factsOf(value);
    return this.withFacts(value, { types, excluded, among: [only] });
  }

  without(value: Value | undefined, excluded: Excluded): Flow {
    if (!value?.named) return this;
    const facts = this.factsOf(value);
    return this.withFacts(value, { types: facts.types, excluded: [...facts.excluded, excluded], among: facts.among });
  }

  /** The flow on the path where the value turned out this way. */
  assume(value: Value | undefined, outcome: Outcome): Flow {
    if (!value) return this;
    const flow = value.implies?.[outcome]?.(this) ?? this;
    if (outcome === 'notNull') return flow.withType(value, anyType());
    return outcome === 'null' ? flow.withType(value, nullType()) : flow;
  }

  /** Adds what another flow knows, keeping this one's assignments. */
  withFactsOf(other: Flow): Flow {
    if (other.facts === this.facts) return this;
    const facts = new Map(this.facts);
    for (const [value, theirs] of other.facts) {
      const ours = facts.get(value);
      const both = (a: Facts): Facts => ({
        types: [...new Set([...a.types, ...theirs.types])],
        excluded: [...new Set([...a.excluded, ...theirs.excluded])],
        among: a.among ?? theirs.among,
      });
      facts.set(value, ours && ours !== theirs ? both(ours) : theirs);
    }
    return new Flow(facts, this.bindings, this.dead);
  }

  /** Adds what happened between `start` and `end`, which ran after this flow. */
  followedBy(start: Flow, end: Flow): Flow {
    const bindings = new Map(this.bindings);
    for (const [variable, value] of end.bindings)
      if (start.bindings.get(variable) !== value) bindings.set(variable, value);
    const facts = new Map(this.withFactsOf(end).facts);
    // `start` may stand for several paths, and so know a variable by another value than this flow does.
    for (const [variable, joined] of start.bindings) {
      const own = bindings.get(variable) ?? this.valueOf(variable);
      if (own === joined || end.bindings.get(variable) !== joined) continue;
      const { types, excluded, among } = facts.get(own) ?? NO_FACTS;
      facts.set(own, { types: [...new Set([...types, ...end.factsOf(joined).types])], excluded, among });
    }
    return new Flow(facts, bindings, this.dead || end.dead);
  }

  /** What holds on all of these paths. */
  static join(all: readonly Flow[]): Flow {
    if (all.length === 1) return all[0];
    const live = all.filter((flow) => !flow.dead);
    const flows = live.length > 0 ? live : all;
    const [first] = flows;
    if (flows.every((flow) => flow.facts === first.facts && flow.bindings === first.bindings)) return first;
    const facts = new Map<Value, Facts>();
    const keep = (value: Value, known: readonly Facts[]): void => {
      const common = joinFacts(known);
      if (common !== NO_FACTS) facts.set(value, common);
    };
    for (const value of first.facts.keys())
      keep(
        value,
        flows.map((flow) => flow.factsOf(value)),
      );
    if (flows.every((flow) => flow.bindings === first.bindings)) return new Flow(facts, first.bindings, first.dead);
    const bindings = new Map<Value, Value>();
    for (const variable of new Set(flows.flatMap((flow) => [...flow.bindings.keys()]))) {
      const values = flows.map((flow) => flow.valueOf(variable));
      const value = values.every((other) => other === values[0]) ? values[0] : new Value(true);
      bindings.set(variable, value);
      if (value !== values[0])
        keep(
          value,
          flows.map((flow, i) => flow.factsOf(values[i])),
        );
    }
    return new Flow(facts, bindings, first.dead);
  }

  private withFacts(value: Value, facts: Facts): Flow {
    return new Flow(new Map(this.facts).set(value, facts), this.bindings, this.dead);
  }
}

function joinFacts(all: readonly Facts[]): Facts {
  const [first] = all;
  if (all.every((facts) => facts === first)) return first;
  if (all.includes(NO_FACTS)) return NO_FACTS;
  const excluded = first.excluded.filter((one) => all.every((facts) => facts.excluded.includes(one)));
  const types = first.types.filter((type) => all.every((facts) => facts.types.includes(type)));
  if (all.every((facts) => facts.types.length > types.length)) {
    const common = commonSupertype(all.map((facts) => intersect(facts.types)));
    if (!isNullableAny(common)) types.push(common);
  }
  const among = all.every((facts) => facts.among) ? [...new Set(all.flatMap((facts) => facts.among ?? []))] : undefined;
  return types.length + excluded.length > 0 || among ? { types, excluded, among } : NO_FACTS;
}
