import type { Reporter } from '../symbols/reporter';
import type { Scope } from '../symbols/scope';
import type * as ast from '../syntax/ast';
import type { FunctionSymbol, VariableSymbol } from '../types/symbol';
import type { Type } from '../types/type';
import { Flow } from './flow/flow';
import type { Operand } from './operand';
import type { Semantics } from './semantics';
import type { ConstraintSystem } from './solver/constraint-system';

/** A function, accessor, lambda or local class that is being resolved. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly node: ast.Node;
  /** Absent for a class, which cannot be returned from. */
  readonly symbol?: FunctionSymbol | VariableSymbol;
  readonly label?: string;
  /** Absent while it is being inferred. */
  readonly returnType?: Type;
  readonly returnTypeRef?: ast.TypeRef;
  /** For a lambda: what its `return`s give, and the flows that they leave with. */
  readonly exits?: { results: Operand[]; flows: Flow[]; returnsNothing: boolean };
}

export interface LoopFrame {
  readonly parent: LoopFrame | undefined;
  readonly node: ast.Loop;
  readonly breaks: Flow[];
  readonly continues: Flow[];
}

/** A point in a body, kept so that a lambda written there can be resolved later. */
export interface Place {
  readonly scope: Scope;
  readonly flow: Flow;
  readonly frame: Frame | undefined;
  readonly loop: LoopFrame | undefined;
}

/** The state of resolution while it moves through one declaration's code. */
export class Body implements Place {
  flow = Flow.START;
  frame: Frame | undefined;
  loop: LoopFrame | undefined;
  /** During the trial run of a builder's lambda: the system that collects what the lambda tells. */
  builder: ConstraintSystem | undefined;
  /** Inside a `try`: the flow after each assignment so far, any of which an exception may leave with. */
  afterWrites: Flow[] | undefined;
  readonly reporter: Reporter;

  /** `root` is the outermost declaration whose local variables are in sight. */
  constructor(
    public scope: Scope,
    readonly semantics: Semantics,
    readonly root: ast.Node,
  ) {
    this.reporter = scope.unit.reporter;
  }

  get place(): Place {
    return { scope: this.scope, flow: this.flow, frame: this.frame, loop: this.loop };
  }

  moveTo(place: Place): void {
    ({ scope: this.scope, flow: this.flow, frame: this.frame, loop: this.loop } = place);
  }

  inScope<T>(scope: Scope, resolve: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    const result = resolve();
    this.scope = outer;
    return result;
  }

  /** The lambdas, functions and classes around this point, innermost first. */
  closures(): ast.Node[] {
    const nodes: ast.Node[] = [];
    for (let frame = this.frame; frame; frame = frame.parent) nodes.push(frame.node);
    return nodes;
  }

  /** Whether its code runs right where it is written, as an inlined lambda's and an object expression's does. */
  inPlace(closure: ast.Node): boolean {
    if (closure.kind === 'class') return closure.name.text === '';
    return closure.kind === 'lambda' && this.semantics.inPlace.has(closure);
  }

  /** Whether it is a lambda that still waits for its call to be resolved. */
  isPostponed(closure: ast.Node): boolean {
    return closure.kind === 'lambda' && !this.semantics.symbols.has(closure);
  }
}
