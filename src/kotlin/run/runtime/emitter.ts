/** Lays out the steps of one routine. */
import type { Span } from '../../syntax/ast';
import { Op, type Code, type Handler, type Label, type Step } from './frame';

interface Draft {
  op: Op;
  code: Step['code'];
  slot?: number;
  target?: Label;
  handler: Handler | undefined;
  span: Span | undefined;
}

/** A place among the steps where a store can be put later. */
export interface Gap {
  /** Whether any step has been emitted after it. */
  isPassed(): boolean;
  fill(slot: number, code: Code): void;
}

const NOTHING: Code = () => undefined;
const ALWAYS: Code = () => true;

export class Emitter {
  /** The innermost `try` around the steps being emitted. */
  handler: Handler | undefined;
  protected span: Span | undefined;
  private drafts: (Draft | undefined)[] = [];
  private readonly labels: Label[] = [];
  private freeSlot = 0;
  private slotCount = 0;

  newSlot(): number {
    this.slotCount = Math.max(this.slotCount, this.freeSlot + 1);
    return this.freeSlot++;
  }

  /** A slot that no step emitted so far has used, even as a temporary. */
  newLastingSlot(): number {
    this.freeSlot = this.slotCount;
    return this.newSlot();
  }

  /** The slots that `emit` takes are free again afterwards. */
  withTemporaries(emit: () => void): void {
    const { freeSlot } = this;
    emit();
    this.freeSlot = freeSlot;
  }

  /** If `emit` throws, what it emitted is dropped and `recover` emits something else. */
  attempt(emit: () => void, recover: (error: unknown) => void): void {
    const { handler } = this;
    const { length } = this.drafts;
    try {
      emit();
    } catch (error) {
      this.drafts.length = length;
      this.handler = handler;
      recover(error);
    }
  }

  /** Emits `body` under a new handler, whose entry the caller places. `slot` receives what is thrown. */
  guarded(slot: number, body: () => void): Handler {
    const around = this.handler;
    const handler = (this.handler = { entry: this.newLabel(), slot });
    body();
    this.handler = around;
    return handler;
  }

  /** It must be placed within the same `try` as it is made in. */
  newLabel(): Label {
    return { index: 0, handler: this.handler };
  }

  place(label: Label): void {
    label.index = this.drafts.length;
    this.labels.push(label);
  }

  gap(): Gap {
    const { handler, span } = this;
    const index = this.drafts.push(undefined) - 1;
    return {
      isPassed: () => this.drafts.findLastIndex(Boolean) > index,
      fill: (slot, code) => (this.drafts[index] = { op: Op.Store, code, slot, handler, span }),
    };
  }

  evaluate(code: Code): void {
    this.add({ op: Op.Evaluate, code });
  }

  store(slot: number, code: Code): void {
    this.add({ op: Op.Store, code, slot });
  }

  /** Returns the slot that receives the result. */
  call(code: Step['code']): number {
    const slot = this.newSlot();
    this.add({ op: Op.Call, code, slot });
    return slot;
  }

  jump(target: Label): void {
    this.add({ op: Op.Jump, code: NOTHING, target });
  }

  jumpWhen(expected: boolean, code: Code, target: Label): void {
    this.add({ op: expected ? Op.JumpIf : Op.JumpUnless, code, target });
  }

  /** A jump backwards, which is where the time limit is checked. */
  repeat(target: Label, code = ALWAYS): void {
    this.add({ op: Op.Repeat, code, target });
  }

  return(code: Code): void {
    this.add({ op: Op.Return, code });
  }

  unwind(code: Code): void {
    this.add({ op: Op.Unwind, code });
  }

  private add(draft: Omit<Draft, 'handler' | 'span'>): void {
    this.drafts.push({ ...draft, handler: this.handler, span: this.span });
  }

  /** Closes the gaps that stayed empty, and turns labels into indexes. */
  finish(): { steps: Step[]; slotCount: number } {
    const kept: Draft[] = [];
    const newIndexes = [...this.drafts, undefined].map((draft) => (draft ? kept.push(draft) - 1 : kept.length));
    for (const label of this.labels) label.index = newIndexes[label.index];
    const steps = kept.map(({ op, code, slot, target, handler, span }) => ({
      op,
      code,
      operand: target?.index ?? slot ?? 0,
      handler,
      span,
    }));
    return { steps, slotCount: this.slotCount };
  }
}
