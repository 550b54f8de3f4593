/** The cursor of the flow analysis, which walks a file once, in the order in which its code runs. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import { cutOff, mayAssign, merge, START, type FlowState } from './state';
import { Variables, type Nesting } from './variables';

/** A jump whose target the walk has yet to reach. */
export interface Jump {
  kind: 'break' | 'continue' | 'return';
  target: ast.Node | undefined;
  state: FlowState;
}

export class Flow {
  state = START;
  jumps: Jump[] = [];
  readonly variables: Variables;
  /** For each `?.`, the state after it when its receiver was not null. */
  readonly afterSafeCall = new Map<ast.Node, FlowState>();

  constructor(
    readonly file: ResolvedFile,
    private readonly step: (node: ast.Node, flow: Flow) => void,
  ) {
    this.variables = new Variables(file);
  }

  readonly visit = (node: ast.Node | undefined): void => {
    if (node) this.step(node, this);
  };

  /** Runs the node from the given state, and gives the state after it. */
  from(state: FlowState, node: ast.Node | undefined): FlowState {
    this.state = state;
    this.visit(node);
    return this.state;
  }

  jump(kind: Jump['kind'], target: ast.Node | undefined): void {
    this.jumps.push({ kind, target, state: this.state });
    this.state = cutOff(this.state);
  }

  /** Joins the current path with the jumps of this kind to this target. */
  land(kind: Jump['kind'], target: ast.Node): void {
    if (this.jumps.length === 0) return;
    const arrives = (jump: Jump): boolean => jump.kind === kind && jump.target === target;
    for (const jump of this.jumps) if (arrives(jump)) this.state = merge(this.state, jump.state);
    this.jumps = this.jumps.filter((jump) => !arrives(jump));
  }

  /** Goes back to the start of a body, given the length of `variables.writes` there. Adds to `exit` what it assigns. */
  loopBack(body: ast.Span, mark: number, exit: FlowState): FlowState {
    if (this.state.dead) return exit;
    this.variables.repeat(body, mark, this.state);
    return mayAssign(exit, this.state.maybeAssigned);
  }

  nested(sort: keyof Nesting, walk: () => void): void {
    this.variables.nesting[sort]++;
    walk();
    this.variables.nesting[sort]--;
  }

  /** Walks a body that does not run here, so the code after it sees none of its effects. */
  deferred(walk: () => void): void {
    const { state, jumps } = this;
    const mark = this.variables.writes.length;
    const surelyAssigned = state.surelyAssigned & this.variables.allSoFar;
    this.state = { dead: false, surelyAssigned, maybeAssigned: state.maybeAssigned };
    this.jumps = [];
    this.nested('deferred', walk);
    this.variables.writes.length = mark;
    this.state = state;
    this.jumps = jumps;
  }
}
