/** Who declared a symbol, where, and with which bounds. */
import type { Span } from '../syntax/ast';
import { isNullableAny } from '../types/builtins';
import type { KotlinSymbol, TypeParameterSymbol } from '../types/symbol';
import type { Type } from '../types/type';

/** Declared in the user's file, and not in the library. */
export function isOwn(symbol: KotlinSymbol): boolean {
  return (symbol.kind === 'typeParameter' ? symbol.container : symbol).source.origin === 'user';
}

/** Without the `Any?` that a parameter has when no bound is written. */
export function writtenBounds(parameter: Pick<TypeParameterSymbol, 'bounds'>): Type[] {
  return parameter.bounds.filter((bound) => !isNullableAny(bound.kind === 'flexible' ? bound.upper : bound));
}

/** Where the user's file declares the symbol, without its body. */
export function headerOf(symbol: KotlinSymbol): Span | undefined {
  const { declaration } = symbol;
  if (!declaration || !isOwn(symbol)) return undefined;
  switch (declaration.kind) {
    case 'class':
      return declaration.name;
    case 'function':
    case 'constructor': {
      const end = declaration.body?.start ?? declaration.end;
      const header = symbol.kind === 'function' ? symbol.source.text.slice(declaration.start, end) : '';
      return { start: declaration.start, end: declaration.start + header.replace(/[\s=]+$/, '').length };
    }
    case 'property':
    case 'parameter':
      return { start: declaration.start, end: (declaration.type ?? declaration.name).end };
    default:
      return declaration;
  }
}
