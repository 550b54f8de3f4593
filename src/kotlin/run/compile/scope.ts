/** Where the compiler finds variables, receivers and jump targets. */
import type { Erasure } from '../runtime/erasure';
import type { Cell, Code, Environment, Frame, Label } from '../runtime/frame';
import { reveal } from '../runtime/values';
import { inSlot, type Operand } from './operand';

export interface Binding {
  readonly slot: number;
  readonly type: Erasure;
  /** `shared` is a cell that lambdas may write to. */
  readonly storage: 'fixed' | 'mutable' | 'shared';
}

/** Where `return`, `break` or `continue` goes. A `return` leaves its value in `result`. */
export interface Exit {
  readonly label: Label;
  readonly result?: { slot: number; type: Erasure };
}

/** `depth` counts the lambdas and local declarations between the use and the routine that has it. */
export type Found<T> = T & { readonly depth: number };

/**
 * The bindings of one routine. At run time each `outer` scope is an `Environment`.
 * A variable's key is its symbol, a receiver's is the class or callable that has it, and the key of the environment of
 * a local class or function is its declaration.
 */
export class Scope {
  readonly bindings = new Map<object, Binding>();
  readonly exits = new Map<object, Exit>();

  constructor(readonly outer: Scope | undefined) {}

  findBinding(matches: object | ((key: object) => boolean), depth = 0): Found<Binding> | undefined {
    const key =
      typeof matches === 'function' ? [...this.bindings.keys()].find((candidate) => matches(candidate)) : matches;
    const binding = key && this.bindings.get(key);
    return binding ? { ...binding, depth } : this.outer?.findBinding(matches, depth + 1);
  }

  findExit(key: object, depth = 0): Found<Exit> | undefined {
    const exit = this.exits.get(key);
    return exit ? { ...exit, depth } : this.outer?.findExit(key, depth + 1);
  }
}

export function environmentAt(frame: Frame, depth: number): Environment {
  let environment = frame.outer!;
  for (let level = 1; level < depth; level++) environment = environment.outer!;
  return environment;
}

function slotReader({ slot, depth }: Found<Binding>): Code {
  if (depth === 0) return (frame) => frame.slots[slot];
  return depth === 1 ? (frame) => frame.outer!.slots[slot] : (frame) => environmentAt(frame, depth).slots[slot];
}

export function readBinding(binding: Found<Binding>): Operand {
  const { slot, type, storage, depth } = binding;
  if (depth === 0 && storage !== 'shared') return inSlot(slot, type, storage === 'fixed');
  const read = slotReader(binding);
  if (storage !== 'shared') return { code: read, type, stable: true };
  return { code: (frame) => reveal<Cell>(read(frame)).value, type };
}

export function cellWriter(binding: Found<Binding>, value: Code): Code {
  const read = slotReader(binding);
  return (frame) => (reveal<Cell>(read(frame)).value = value(frame));
}
