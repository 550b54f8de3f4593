/** Definite assignment: a variable is read only after it has a value, and a `val` gets its value once. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type { ResolvedCall } from '../../infer/semantics';
import { unwrap, type PropertyDeclaration, type Span } from '../../syntax/ast';
import type { VariableSymbol } from '../../types/symbol';
import { assigning, type FlowState } from './state';

/** How many bodies of each sort lie around a place. */
export interface Nesting {
  /** Bodies that may run later or never: functions, local classes, lambdas that are not called in place. */
  deferred: number;
  /** Bodies that run at once but in a frame of their own, such as the initializers of an anonymous object. */
  detached: number;
}

interface Tracked extends Nesting {
  readonly symbol: VariableSymbol;
  readonly declaration: PropertyDeclaration;
  readonly bit: bigint;
  /** False until the walk reaches the declaration, which for a property can come after a use. */
  declared: boolean;
}

/** Follows only the variables that can be seen without a value. All others always have one. */
export class Variables {
  readonly nesting: Nesting = { deferred: 0, detached: 0 };
  /** The assignments to tracked variables so far, for loops and `try` to look back on. */
  readonly writes: { variable: Tracked; at: Span }[] = [];
  private readonly tracked = new Map<PropertyDeclaration, Tracked>();
  /** The bits of all the variables that have been tracked. */
  allSoFar = 0n;

  constructor(private readonly file: ResolvedFile) {}

  track(declaration: PropertyDeclaration): void {
    const symbol = this.file.semantics.symbols.get(declaration);
    if (symbol?.kind !== 'variable') return;
    const { deferred, detached } = this.nesting;
    const bit = this.allSoFar + 1n;
    this.allSoFar |= bit;
    this.tracked.set(declaration, { deferred, detached, symbol, declaration, bit, declared: false });
  }

  forget(declaration: PropertyDeclaration): void {
    this.tracked.delete(declaration);
  }

  /** Passes the declaration, after its initializer has run. */
  declare(declaration: PropertyDeclaration, state: FlowState): FlowState {
    const variable = this.tracked.get(declaration);
    if (!variable) return state;
    variable.declared = true;
    return hasOwnValue(declaration) ? assigning(state, variable.bit) : state;
  }

  isAssigned(declaration: PropertyDeclaration, state: FlowState): boolean {
    const bit = this.tracked.get(declaration)?.bit ?? 0n;
    return (state.surelyAssigned & bit) === bit;
  }

  read(access: ResolvedCall, state: FlowState): void {
    const variable = this.find(access);
    if (!variable || state.surelyAssigned & variable.bit) return;
    if (variable.symbol.has('const') || variable.symbol.has('lateinit')) return;
    // By the time that a deferred body runs, the object may well be complete.
    if (variable.symbol.variableKind === 'property' && this.nesting.deferred > variable.deferred) return;
    const when = state.maybeAssigned & variable.bit ? 'on every path that leads here' : 'yet';
    this.error('UNINITIALIZED_VARIABLE', access.at, `\`${variable.symbol.name}\` has not been given a value ${when}.`);
  }

  write(access: ResolvedCall, state: FlowState): FlowState {
    const { symbol, at } = access;
    if (symbol.kind !== 'variable') return state;
    const variable = this.find(access);
    if (variable && symbol.owner && !variable.declared && this.nesting.deferred === variable.deferred) {
      this.error('INITIALIZATION_BEFORE_DECLARATION', at, `\`${symbol.name}\` is assigned above its declaration.`);
    } else if (!symbol.mutable) {
      this.checkValWrite(symbol, variable, at, state);
    }
    if (!variable) return state;
    if (this.nesting.deferred === variable.deferred) this.writes.push({ variable, at });
    return assigning(state, variable.bit);
  }

  writtenSince(mark: number): bigint {
    return this.writes.slice(mark).reduce((bits, { variable }) => bits | variable.bit, 0n);
  }

  /** A body that runs again from this state repeats its assignments to whatever is declared outside it. */
  repeat(body: Span, mark: number, state: FlowState): void {
    for (const { variable, at } of this.writes.slice(mark)) {
      const { symbol, declaration, bit } = variable;
      const isFresh = body.start <= declaration.start && declaration.end <= body.end;
      if (symbol.mutable || isFresh || !(state.maybeAssigned & bit)) continue;
      this.error('VAL_REASSIGNMENT', at, `\`${symbol.name}\` is a \`val\`, but this may run more than once.`);
    }
  }

  private checkValWrite(symbol: VariableSymbol, variable: Tracked | undefined, at: Span, state: FlowState): void {
    const name = `\`${symbol.name}\``;
    const isProperty = symbol.variableKind === 'property';
    if (symbol.variableKind === 'field') {
      // A `val` with a setter has an error of its own.
      if (symbol.backing?.declaration?.kind === 'property' && symbol.backing.declaration.setter) return;
      this.error('VAL_REASSIGNMENT_VIA_BACKING_FIELD_ERROR', at, 'This is the field of a `val`, so it cannot change.');
    } else if (!variable || hasOwnValue(variable.declaration) || (isProperty && !symbol.owner)) {
      const sort = symbol.variableKind === 'parameter' ? 'a parameter' : 'a `val`';
      this.error('VAL_REASSIGNMENT', at, `${name} is ${sort}, so it cannot be assigned here.`);
    } else if (this.nesting.deferred > variable.deferred) {
      const message = `${name} is a \`val\`, and this code could run twice or never, so it cannot give the value.`;
      this.error(isProperty ? 'CAPTURED_MEMBER_VAL_INITIALIZATION' : 'CAPTURED_VAL_INITIALIZATION', at, message);
    } else if (state.maybeAssigned & variable.bit) {
      this.error('VAL_REASSIGNMENT', at, `${name} is a \`val\`, and may already have its value here.`);
    } else if (isProperty && this.nesting.detached > variable.detached) {
      const message = `Only the constructor's own code can give ${name} its value.`;
      this.error('NON_INLINE_MEMBER_VAL_INITIALIZATION', at, message);
    }
  }

  /** A property is tracked only on the instance that is being built. */
  private find({ symbol, dispatchReceiver: receiver }: ResolvedCall): Tracked | undefined {
    if (this.tracked.size === 0) return undefined;
    const variable = symbol.declaration?.kind === 'property' ? this.tracked.get(symbol.declaration) : undefined;
    if (variable?.symbol !== symbol) return undefined;
    if (!receiver || receiver.kind === 'object') return variable;
    if (receiver.kind === 'implicit') return receiver.receiver.owner === symbol.owner ? variable : undefined;
    const expression = receiver.kind === 'expression' ? unwrap(receiver.expression) : undefined;
    const target = expression?.kind === 'this' ? this.file.semantics.thisTargets.get(expression) : undefined;
    return target?.owner === symbol.owner ? variable : undefined;
  }

  private error(code: string, at: Span, message: string): void {
    this.file.reporter.error(code, at, message);
  }
}

export function hasOwnValue(declaration: PropertyDeclaration): boolean {
  return !!(declaration.initializer ?? declaration.delegate);
}
