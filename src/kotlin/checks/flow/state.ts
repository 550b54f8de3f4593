/** What is known at one point of a body. Each tracked variable is one bit of the two sets. */
export interface FlowState {
  /** No path leads here. Dead code is still checked, against the state in which it was cut off. */
  readonly dead: boolean;
  readonly surelyAssigned: bigint;
  readonly maybeAssigned: bigint;
}

const EVERY_VARIABLE = -1n;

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

/** After code that is not understood. It may have assigned anything or never come back, so no fault is certain. */
export function obscured(state: FlowState): FlowState {
  return { dead: state.dead, surelyAssigned: EVERY_VARIABLE, maybeAssigned: 0n };
}

/** Whether some path leads here through understood code alone. */
export function isSurelyReachable(state: FlowState): boolean {
  return !state.dead && state.surelyAssigned !== EVERY_VARIABLE;
}

export function assigning(state: FlowState, variables: bigint): FlowState {
  return { ...mayAssign(state, variables), surelyAssigned: state.surelyAssigned | variables };
}

export function mayAssign(state: FlowState, variables: bigint): FlowState {
  return { ...state, maybeAssigned: state.maybeAssigned | variables };
}
