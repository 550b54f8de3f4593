/** `if`, `when`, `try` and `?:`. */
import type * as ast from '../../syntax/ast';
import type { VariableSymbol } from '../../types/symbol';
import { isInstance } from '../runtime/casts';
import { erase, testedClassOf, type Erasure } from '../runtime/erasure';
import { fail, ThrowableObject } from '../runtime/exceptions';
import type { Label } from '../runtime/frame';
import type { Builder } from './builder';
import { compileAs, compileExpression, compileTyped } from './expressions';
import { inSlot, saved, type Operand } from './operand';
import { compileBranch, compileContains, compileEquality, negatedIf, type Side } from './operators';
import { compileBlock, compileStatement } from './statements';
import { compileIs } from './type-operators';
import { readLocal } from './variables';

export type Branching = ast.Block | ast.IfExpression | ast.WhenExpression | ast.TryExpression;

/** Where the value of a block goes. It is absent when the value is not used. */
export interface Destination {
  readonly slot: number;
  readonly type: Erasure;
}

export function compileBranching(b: Builder, expression: Branching): Operand {
  const destination = { slot: b.newSlot(), type: b.erasureOf(expression) };
  emitBranching(b, expression, destination);
  return inSlot(destination.slot, destination.type);
}

export function emitBranching(b: Builder, expression: Branching, destination: Destination | undefined): void {
  b.withTemporaries(() => {
    if (expression.kind === 'block') compileBlock(b, expression, destination);
    else if (expression.kind === 'if') emitIf(b, expression, destination);
    else if (expression.kind === 'when') emitWhen(b, expression, destination);
    else emitTry(b, expression, destination);
  });
}

function emitIf(b: Builder, expression: ast.IfExpression, destination: Destination | undefined): void {
  const otherwise = b.newLabel();
  const end = b.newLabel();
  compileBranch(b, expression.condition, false, otherwise);
  compileBlock(b, expression.then, expression.else && destination);
  if (expression.else) b.jump(end);
  b.place(otherwise);
  if (expression.else) compileBlock(b, expression.else, destination);
  else if (destination) b.store(destination.slot, () => undefined);
  b.place(end);
}

function emitWhen(b: Builder, expression: ast.WhenExpression, destination: Destination | undefined): void {
  const subject = expression.subject && compileSubject(b, expression.subject);
  const covered = b.semantics.missingCases.get(expression)?.length === 0;
  const end = b.newLabel();
  for (const { conditions, guard, body } of expression.branches) {
    const matched = b.newLabel();
    const next = b.newLabel();
    conditions.forEach((test, index) => {
      const isLast = index === conditions.length - 1;
      emitWhenCondition(b, subject, test, !isLast, isLast ? next : matched);
    });
    b.place(matched);
    if (guard) compileBranch(b, guard, false, next);
    compileBlock(b, body, covered ? destination : undefined);
    b.jump(end);
    b.place(next);
  }
  if (covered) {
    b.evaluate((frame) => {
      frame.at = expression.start;
      return fail('kotlin.NoWhenBranchMatchedException');
    });
  }
  b.place(end);
  if (destination && !covered) b.store(destination.slot, () => undefined);
}

function compileSubject(b: Builder, subject: ast.Expression | ast.PropertyDeclaration): Operand {
  if (subject.kind !== 'property') return saved(b, compileTyped(b, subject));
  compileStatement(b, subject);
  return readLocal(b, b.symbolAt<VariableSymbol>(subject));
}

function emitWhenCondition(
  b: Builder,
  subject: Operand | undefined,
  test: ast.WhenCondition,
  when: boolean,
  target: Label,
): void {
  if (!subject) return compileBranch(b, (test as ast.WhenCondition & { kind: 'valueCondition' }).value, when, target);
  const side: Side = { compile: () => subject, type: subject.type };
  b.withTemporaries(() => b.jumpWhen(when, compileSubjectTest(b, side, test).code, target));
}

function compileSubjectTest(b: Builder, subject: Side, test: ast.WhenCondition): Operand {
  switch (test.kind) {
    case 'isCondition':
      return compileIs(b, subject.compile(), test.type, test.negated);
    case 'inCondition':
      return negatedIf(test.negated, compileContains(b, b.callAt(test), subject, test.range, undefined));
    case 'valueCondition':
      return compileEquality(b, subject, {
        compile: () => compileExpression(b, test.value),
        type: b.erasureOf(test.value),
      });
  }
}

function emitTry(b: Builder, expression: ast.TryExpression, destination: Destination | undefined): void {
  if (!expression.finally) return emitCatching(b, expression, destination);
  const pending = b.newSlot();
  const handler = b.guarded(pending, () => emitCatching(b, expression, destination));
  const end = b.newLabel();
  b.store(pending, () => null);
  b.place(handler.entry);
  compileBlock(b, expression.finally, undefined);
  b.jumpWhen(true, (frame) => frame.slots[pending] === null, end);
  b.unwind((frame) => frame.slots[pending]);
  b.place(end);
}

function emitCatching(b: Builder, { body, catches }: ast.TryExpression, destination: Destination | undefined): void {
  if (catches.length === 0) return compileBlock(b, body, destination);
  const slot = b.newSlot();
  const handler = b.guarded(slot, () => compileBlock(b, body, destination));
  const end = b.newLabel();
  b.jump(end);
  b.place(handler.entry);
  for (const clause of catches) {
    const type = b.writtenType(clause.parameter.type!);
    const cls = testedClassOf(type);
    const next = b.newLabel();
    b.jumpWhen(false, ({ slots }) => slots[slot] instanceof ThrowableObject && isInstance(slots[slot], cls), next);
    const variable = b.semantics.symbols.get(clause.parameter);
    if (variable) b.scope.bindings.set(variable, { slot, type: erase(type), storage: 'fixed' });
    compileBlock(b, clause.body, destination);
    b.jump(end);
    b.place(next);
  }
  b.unwind((frame) => frame.slots[slot]);
  b.place(end);
}

export function compileElvis(b: Builder, expression: ast.BinaryExpression): Operand {
  const type = b.erasureOf(expression);
  const slot = b.newSlot();
  const end = b.newLabel();
  b.withTemporaries(() => {
    b.store(slot, compileTyped(b, expression.left).code);
    b.jumpWhen(true, (frame) => frame.slots[slot] !== null, end);
    b.store(slot, compileAs(b, expression.right, type).code);
  });
  b.place(end);
  return inSlot(slot, type);
}
