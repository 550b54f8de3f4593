/** The state of compiling one routine. */
import type { ResolvedCall, Semantics } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import type { FunctionSymbol, KotlinSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { Emitter } from '../runtime/emitter';
import { erase, type Erasure } from '../runtime/erasure';
import { Environment, Frame, type Label, type Method, type Routine } from '../runtime/frame';
import { Halt, unsupported } from '../runtime/halt';
import { opaque, type Value } from '../runtime/values';
import { inSlot, type Operand } from './operand';
import { Scope } from './scope';

/** The place in which a routine is declared. */
export interface Home {
  readonly semantics: Semantics;
  readonly user: boolean;
  readonly scope: Scope | undefined;
}

export interface RoutinePlan {
  readonly name: string;
  readonly home: Home;
  readonly inlined: boolean;
  /** The code that the routine is made from. */
  readonly nodes: readonly (ast.Node | undefined)[];
  emit(builder: Builder): void;
}

export class Builder extends Emitter {
  readonly name: string;
  readonly semantics: Semantics;
  readonly user: boolean;
  readonly scope: Scope;
  /** Expressions that are already evaluated, such as the receiver of a safe call. */
  readonly pinned = new Map<ast.Expression, Operand>();
  readonly inlinedLambdas = new Set<ast.Expression>();
  /** In a `tailrec` function: its start, and the calls that go back there. */
  tail: { symbol: FunctionSymbol; start: Label; calls: Set<ast.Expression> } | undefined;
  private sharedNames: Set<string> | undefined;

  constructor(private readonly plan: RoutinePlan) {
    super();
    this.name = plan.name;
    this.semantics = plan.home.semantics;
    this.user = plan.home.user;
    this.scope = new Scope(plan.home.scope);
  }

  /** The home of the lambdas and declarations inside this routine. */
  get inside(): Home {
    return { semantics: this.semantics, user: this.user, scope: this.scope };
  }

  /** Binds the next slot. The arguments of a routine arrive in its first slots. */
  bind(key: object, type: Erasure): Operand {
    const slot = this.newSlot();
    this.scope.bindings.set(key, { slot, type, storage: 'fixed' });
    return inSlot(slot, type);
  }

  /** Whether a lambda or local declaration in this routine may mention a variable of this name. */
  mayShare(name: string): boolean {
    this.sharedNames ??= namesUsedInNestedCode(this.plan.nodes);
    return this.sharedNames.has(name);
  }

  withPinned<T>(expression: ast.Expression, operand: Operand, compile: () => T): T {
    const previous = this.pinned.get(expression);
    this.pinned.set(expression, operand);
    const result = compile();
    if (previous) this.pinned.set(expression, previous);
    else this.pinned.delete(expression);
    return result;
  }

  /** Emits the steps of one statement. If it cannot be compiled, it stops the program only when it is reached. */
  statement(span: ast.Span, emit: () => void): void {
    const around = this.span;
    this.span = span;
    this.attempt(emit, (error) => {
      // The stack may have been nearly full. Then the routine is compiled again by a later call.
      if (error instanceof RangeError || (error instanceof Halt && error.reason !== 'unsupported')) throw error;
      this.evaluate(() => {
        throw error;
      });
    });
    this.span = around;
  }

  callAt(node: ast.Node): ResolvedCall {
    return this.semantics.calls.get(node) ?? unresolved(this.firstUnknownIn(node));
  }

  /** A call is often unresolved only because something in its receiver or arguments is. */
  private firstUnknownIn(node: ast.Node): ast.Node {
    let unknown: ast.Node | undefined;
    walk(node, (inner) => {
      const isNamed = inner !== node && (inner.kind === 'name' || inner.kind === 'member' || inner.kind === 'call');
      if (isNamed && this.semantics.types.get(inner)?.kind === 'error' && (!unknown || inner.end < unknown.end))
        unknown = inner;
    });
    return unknown ?? node;
  }

  symbolAt<T extends KotlinSymbol>(node: ast.Node): T {
    return (this.semantics.symbols.get(node) as T | undefined) ?? unresolved(node);
  }

  typeOf(expression: ast.Expression): Type {
    return this.semantics.types.get(expression) ?? unresolved(expression);
  }

  erasureOf(expression: ast.Expression): Erasure {
    return erase(this.typeOf(expression));
  }

  writtenType(reference: ast.TypeRef): Type {
    const type = this.semantics.typeRefs.get(reference);
    return type && type.kind !== 'error' ? type : unresolved(reference);
  }
}

export function unresolved(node: ast.Node): never {
  const named = node.kind === 'call' ? node.callee : node.kind === 'namedType' ? node.segments.at(-1)! : node;
  unsupported('name' in named && named.name ? `\`${named.name.text}\`` : `this ${node.kind} expression`);
}

function namesUsedInNestedCode(roots: RoutinePlan['nodes']): Set<string> {
  const names = new Set<string>();
  const collect = (node: ast.Node): void => {
    if (node.kind === 'name' || node.kind === 'reference') names.add(node.name.text);
  };
  for (const root of roots) {
    if (!root) continue;
    walk(root, (node) => {
      if (node.kind !== 'lambda' && node.kind !== 'function' && node.kind !== 'class') return true;
      walk(node, collect);
      return false;
    });
  }
  return names;
}

function buildRoutine(plan: RoutinePlan): Routine {
  const builder = new Builder(plan);
  plan.emit(builder);
  return { name: plan.name, user: plan.home.user, inlined: plan.inlined, ...builder.finish() };
}

/** A method that is compiled by its first call. `outerOf` finds the environment among the arguments. */
export function lazyMethod(plan: () => RoutinePlan, outerOf?: (args: Value[]) => Environment | undefined): Method {
  let routine: Routine | undefined;
  return (...args) => {
    const frame = new Frame((routine ??= buildRoutine(plan())), outerOf?.(args));
    for (let index = 0; index < args.length; index++) frame.slots[index] = args[index];
    return frame;
  };
}

/** What a lambda or a local declaration keeps of the frame that reaches it. */
export function capture(frame: Frame): Value {
  return opaque(new Environment(frame.slots.slice(), frame.outer, frame));
}
