/** What is known at one point of a body. Each tracked variable is one bit of the two sets. */
export interface FlowState {
  /** No path leads here. Dead code is still checked, against the state in which it was cut off. */
  readonly dead: boolean;
  readonly surelyAssigned: bigint;
  readonly maybeAssigned: bigint;
}

export const START: FlowState = { dead: false, surelyAssigned: 0n, maybeAssigned: 0n };

/** Where paths meet. Dead paths count only if no other is left. */
export function merge(first: FlowState, ...others: readonly FlowState[]): FlowState {
  return others.reduce((a, b) => {
    if (a === b || a.dead !== b.dead) return a.dead ? b : a;
    return {
      dead: a.dead,
      surelyAssigned: a.surelyAssigned & b.surelyAssigned,
      maybeAssigned: a.maybeAssigned | b.maybeAssigned,
    };
  }, first);
}

export function cutOff(state: FlowState): FlowState {
  return state.dead ? state : { ...state, dead: true };
}

export function assigning(state: FlowState, variables: bigint): FlowState {
  return { ...mayAssign(state, variables), surelyAssigned: state.surelyAssigned | variables };
}

export function mayAssign(state: FlowState, variables: bigint): FlowState {
  return { ...state, maybeAssigned: state.maybeAssigned | variables };
}
