/** The small pieces that explanations are made of. Code stands between backticks, as in a diagnostic. */
import type { Member } from '../../symbols/members';
import { withRightArticles } from '../../syntax/articles';
import type { Span } from '../../syntax/ast';
import { isNullableAny } from '../../types/builtins';
import { printClassName, printSignature, printTypeParameter, quoteType } from '../../types/print';
import { containsType } from '../../types/structure';
import { NO_SUBSTITUTION, substitute } from '../../types/substitution';
import type { CallableSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { Capture, Type } from '../../types/type';
import { seenInResult } from '../writable-type';

const MAX_EXCERPT = 48;

export function code(text: string): string {
  return `\`${text.replaceAll('`', '')}\``;
}

/** Source on one line, cut short if it is long. */
export function shorten(source: string): string {
  const line = source.replace(/\s+/g, ' ').trim();
  return line.length > MAX_EXCERPT ? `${line.slice(0, MAX_EXCERPT - 1)}…` : line;
}

export function excerpt(text: string, { start, end }: Span): string {
  return code(shorten(text.slice(start, end)));
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentence(clause: string): string {
  return `${capitalize(clause)}.`;
}

/** "a `Dog`", "an `Animal`". A phrase that is not code has its own article. */
export function withArticle(quoted: string): string {
  if (!quoted.startsWith('`')) return quoted;
  return withRightArticles(`a ${quoted}`);
}

export function listOf(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function ordinal(index: number): string {
  return ['first', 'second', 'third', 'fourth', 'fifth'][index] ?? `number ${index + 1}`;
}

/** What kotlinc calls `CapturedType(out Fruit)`: "some one unknown subtype of `Fruit`". */
export function describeUnknown(
  { projection, upperBounds }: Capture,
  quote: (type: Type) => string = quoteType,
): string {
  if (projection.variance === 'in') return `some one unknown supertype of ${quote(projection.type)}`;
  const bound = projection.type ?? upperBounds.find((type) => !containsType(type, ({ kind }) => kind === 'captured'));
  return bound && !isNullableAny(bound) ? `some one unknown subtype of ${quote(bound)}` : 'some one unknown type';
}

/** A signature as people write it, without a `Unit` result. */
export function printMember(symbol: CallableSymbol, substitution = NO_SUBSTITUTION): string {
  return printSignature(symbol, (type) => seenInResult(substitute(type, substitution))).replace(/\): Unit$/, ')');
}

export function quoteMember({ symbol, substitution }: Member): string {
  return code(printMember(symbol, substitution));
}

export function quoteSignature(symbol: CallableSymbol): string {
  return code(printMember(symbol));
}

/** The class, alias or function that declares a type parameter. */
export function ownerOf({ container }: TypeParameterSymbol): string {
  return code(container.kind === 'class' ? printClassName(container) : container.name);
}

/** `<out T, R : Any>`, or nothing if there are none. */
export function printTypeParameters(parameters: readonly TypeParameterSymbol[]): string {
  return parameters.length > 0 ? `<${parameters.map(printTypeParameter).join(', ')}>` : '';
}
