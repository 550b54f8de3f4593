import type * as ast from '../../syntax/ast';
import { classNamed } from '../runtime/classes';
import { toInt, type Numeric } from '../runtime/conversions';
import { erase } from '../runtime/erasure';
import type { Code, Label } from '../runtime/frame';
import { virtual } from '../runtime/selector';
import { char } from '../runtime/values';
import { unresolved, type Builder } from './builder';
import { compileCall } from './calls';
import { compileAs, compileExpression } from './expressions';
import { booleanErasure, coerce, inSlot, intErasure, saved, type Operand } from './operand';
import { compileBranch, simpleRange } from './operators';
import { compileBlock, compileStatement } from './statements';
import { declareParameter } from './variables';

/** `break` is found under the loop, and `continue` under its body. */
function loopLabels(b: Builder, loop: ast.Loop): { start: Label; next: Label; end: Label } {
  const labels = { start: b.newLabel(), next: b.newLabel(), end: b.newLabel() };
  b.scope.exits.set(loop, { label: labels.end }).set(loop.body, { label: labels.next });
  return labels;
}

export function compileWhile(b: Builder, loop: ast.WhileLoop): void {
  const { start, next, end } = loopLabels(b, loop);
  b.place(start);
  if (loop.kind === 'while') compileBranch(b, loop.condition, false, end);
  // The condition of a `do` sees the variables of its body.
  for (const statement of loop.body.statements) compileStatement(b, statement);
  b.place(next);
  if (loop.kind === 'doWhile') compileBranch(b, loop.condition, false, end);
  b.repeat(start);
  b.place(end);
}

export function compileFor(b: Builder, loop: ast.ForLoop): void {
  const progression = progressionOf(b, loop.iterable);
  if (progression) return emitCountingLoop(b, loop, progression);
  const protocol = b.semantics.loops.get(loop) ?? unresolved(loop.iterable);
  const iterable = { receiver: () => compileExpression(b, loop.iterable) };
  const iterator = saved(b, coerce(compileCall(b, protocol.iterator, iterable), erase(protocol.iterator.type)));
  const { start, next, end } = loopLabels(b, loop);
  const supplied = { receiver: () => iterator };
  b.place(start);
  b.jumpWhen(false, coerce(compileCall(b, protocol.hasNext, supplied), booleanErasure()).code, end);
  declareParameter(b, loop.variable, compileCall(b, protocol.next, supplied));
  compileBlock(b, loop.body, undefined);
  b.place(next);
  b.repeat(start);
  b.place(end);
}

/** Its parts give numbers. `last` is exactly the final value, unless the progression is empty. */
interface Progression {
  first: Code;
  last: Code;
  step: Code;
  ofChars: boolean;
}

const [firstOf, lastOf, stepOf] = ['first', 'last', 'step'].map((name) =>
  virtual('kotlin.ranges.IntProgression', name),
);

function progressionOf(b: Builder, iterable: ast.Expression): Progression | undefined {
  const range = simpleRange(b, iterable);
  if (range) {
    const [from, to] = [range.from, range.to].map((bound) => saved(b, compileAs(b, bound, range.type)).code);
    const excluded = range.inclusive ? 0 : 1;
    return {
      first: (frame) => toInt(from(frame) as Numeric),
      last: (frame) => toInt(to(frame) as Numeric) - excluded,
      step: () => range.step,
      ofChars: range.type.cls.primitive === 'Char',
    };
  }
  const type = b.erasureOf(iterable);
  if (!type.cls.name.startsWith('kotlin.ranges.') || !type.cls.isSubclassOf(classNamed('kotlin.ranges.IntProgression')))
    return undefined;
  const { code } = saved(b, compileAs(b, iterable, type));
  return { first: (f) => firstOf(code(f)), last: (f) => lastOf(code(f)), step: (f) => stepOf(code(f)), ofChars: false };
}

function emitCountingLoop(b: Builder, loop: ast.ForLoop, progression: Progression): void {
  const [counter, last, step] = [progression.first, progression.last, progression.step].map((code) => {
    const slot = b.newSlot();
    b.store(slot, code);
    return slot;
  });
  const { start, next, end } = loopLabels(b, loop);
  b.jumpWhen(
    true,
    ({ slots }) => ((slots[last] as number) - (slots[counter] as number)) * (slots[step] as number) < 0,
    end,
  );
  b.place(start);
  const element: Operand = progression.ofChars
    ? { code: ({ slots }) => char(slots[counter] as number), type: { cls: classNamed('kotlin.Char'), nullable: false } }
    : inSlot(counter, intErasure());
  declareParameter(b, loop.variable, element);
  compileBlock(b, loop.body, undefined);
  b.place(next);
  b.repeat(start, ({ slots }) => {
    const current = slots[counter] as number;
    slots[counter] = (current + (slots[step] as number)) | 0;
    return current !== slots[last];
  });
  b.place(end);
}
