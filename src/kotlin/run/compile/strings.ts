/** String templates and concatenation. */
import type * as ast from '../../syntax/ast';
import { primitiveOf } from '../runtime/erasure';
import { reserve } from '../runtime/limits';
import { startToString, stringOf } from '../runtime/protocols';
import type { Builder } from './builder';
import { compileExpression, compileTyped } from './expressions';
import { constant, inOrder, inSlot, stringErasure, type Operand } from './operand';

export function compileTemplate(b: Builder, parts: readonly (string | ast.Expression)[]): Operand {
  if (parts.every((part) => typeof part === 'string')) return constant(parts.join(''), stringErasure());
  return concatenate(
    b,
    parts.map(
      (part) => () => (typeof part === 'string' ? constant(part, stringErasure()) : compilePart(b, part, parts.length)),
    ),
  );
}

/** The JVM's concatenation takes strings and primitives as such, and anything else as an `Object`. */
function compilePart(b: Builder, part: ast.Expression, partCount: number): Operand {
  const type = b.erasureOf(part);
  const typed = primitiveOf(type) || (partCount > 1 && type.cls.name === 'kotlin.String');
  return typed ? compileTyped(b, part) : compileExpression(b, part);
}

export function concatenate(b: Builder, parts: readonly (() => Operand)[]): Operand {
  const codes = inOrder(
    b,
    parts.map((part) => () => stringified(b, part())),
  ).map(({ code }) => code);
  return {
    type: stringErasure(),
    code: (frame) => {
      let text = '';
      let longest = 0;
      for (const code of codes) {
        const piece = String(code(frame));
        text += piece;
        longest = Math.max(longest, piece.length);
      }
      // JavaScript shares the longest piece instead of copying it.
      reserve(text.length - longest + 32);
      return text;
    },
  };
}

export function stringified(b: Builder, { code, type, stable, at = 0 }: Operand): Operand {
  if (type.cls.name === 'kotlin.String' && !type.nullable) return { code, type, stable };
  if (type.cls.primitive) return { code: (frame) => stringOf(code(frame)), type: stringErasure() };
  const slot = b.call((frame) => {
    const value = code(frame);
    frame.at = at;
    return startToString(value);
  });
  return inSlot(slot, stringErasure());
}
