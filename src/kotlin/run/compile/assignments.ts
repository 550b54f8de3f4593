/** `=`, `+=` and `++`. */
import type { CompoundAssignment } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { unresolved, type Builder } from './builder';
import { compileCall } from './calls';
import { compileExpression, compileTyped } from './expressions';
import { coerce, discard, saved, unit, type Operand } from './operand';
import { writeVariable } from './properties';
import { compileUnlessSkipped, emitUnlessSkipped } from './safe-calls';

export function compileAssignment(b: Builder, assignment: ast.Assignment): void {
  const target = unwrap(assignment.target);
  const assign = (): void => {
    if (assignment.operator !== '=') return compileCompound(b, assignment, target);
    const value = (): Operand => compileExpression(b, assignment.value);
    if (target.kind === 'index') discard(b, compileCall(b, b.callAt(target), { args: [value] }));
    else writeVariable(b, b.callAt(target), value, {}, b.semantics.types.get(assignment.value));
  };
  emitUnlessSkipped(b, target, assign);
}

function compoundAt(b: Builder, node: ast.Assignment | ast.IncrementExpression): CompoundAssignment {
  return b.semantics.compounds.get(node) ?? unresolved(node);
}

function compileCompound(b: Builder, assignment: ast.Assignment, target: ast.Expression): void {
  const compound = compoundAt(b, assignment);
  withPartsSaved(b, target, () => {
    const apply = (): Operand => applyOperator(b, compound, () => read(b, target));
    if (compound.stores) write(b, compound, target, apply);
    else discard(b, apply());
  });
}

export function compileIncrement(b: Builder, increment: ast.IncrementExpression, used: boolean): Operand {
  const compound = compoundAt(b, increment);
  const target = unwrap(increment.operand);
  if (!used) {
    const update = (): void =>
      withPartsSaved(b, target, () => {
        write(b, compound, target, () => applyOperator(b, compound, () => read(b, target)));
        if (increment.prefix && mayRunGetter(b, target)) discard(b, read(b, target));
      });
    emitUnlessSkipped(b, target, update);
    return unit();
  }
  const update = (): Operand => {
    const before = saved(b, coerce(read(b, target), b.erasureOf(increment)));
    write(b, compound, target, () => applyOperator(b, compound, () => before));
    // `++a` reads `a` again, through its getter.
    return increment.prefix ? saved(b, read(b, target)) : before;
  };
  return compileUnlessSkipped(b, increment, target, () => withPartsSaved(b, target, update));
}

/** Reading a plain local variable has no effect. */
function mayRunGetter(b: Builder, target: ast.Expression): boolean {
  const { owner, declaration } = b.callAt(target).symbol;
  return !!owner || declaration?.kind !== 'property' || !!(declaration.getter ?? declaration.delegate);
}

function read(b: Builder, target: ast.Expression): Operand {
  return b.semantics.calls.has(target) ? compileCall(b, b.callAt(target)) : compileExpression(b, target);
}

function applyOperator(b: Builder, { operator }: CompoundAssignment, receiver: () => Operand): Operand {
  return compileCall(b, operator, { receiver, replacesExpression: true });
}

function write(b: Builder, { indexSet }: CompoundAssignment, target: ast.Expression, value: () => Operand): void {
  if (indexSet) discard(b, compileCall(b, indexSet, { args: [value] }));
  else writeVariable(b, b.callAt(target), value);
}

/** The receiver and the indexes of a target are evaluated once, though it is both read and written. */
function withPartsSaved<T>(b: Builder, target: ast.Expression, compile: () => T): T {
  const parts =
    target.kind === 'index' ? [target.receiver, ...target.indices] : target.kind === 'member' ? [target.receiver] : [];
  const pin = (index: number): T => {
    const part = parts[index];
    if (!part) return compile();
    if (b.semantics.qualifiers.has(part) || part.kind === 'super' || b.pinned.has(part)) return pin(index + 1);
    return b.withPinned(part, saved(b, compileTyped(b, part)), () => pin(index + 1));
  };
  return pin(0);
}
