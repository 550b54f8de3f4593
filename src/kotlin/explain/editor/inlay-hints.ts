/** The types and type arguments that Kotlin inferred, for showing where they would be written. */
import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { approximateUp, PLAIN_TYPE } from '../../types/approximation';
import { isUnit } from '../../types/builtins';
import { printType } from '../../types/print';
import { containsError, isLargerThan } from '../../types/structure';
import type { Type } from '../../types/type';
import { isOwn } from '../as-declared';

export interface InlayHint {
  offset: number;
  /** `: Dog` or `<Dog>`. */
  text: string;
}

/** A longer type hides more code than it explains. The hover has it. */
const MAX_LENGTH = 40;
const LITERALS = ['integer', 'float', 'char', 'string', 'boolean', 'object', 'cast'];

export function inlayHintsIn(file: ResolvedFile, range: ast.Span): InlayHint[] {
  const hints: InlayHint[] = [];
  /** Calls whose type arguments the hint on a variable already shows. */
  const told = new Set<ast.Node | undefined>();
  const add = (offset: number, types: readonly Type[], [open, close]: readonly string[]): void => {
    if (types.some((type) => isLargerThan(type, MAX_LENGTH) || containsError(type))) return;
    const text = types.map((type) => printType(approximateUp(type, PLAIN_TYPE))).join(', ');
    if (text.length <= MAX_LENGTH) hints.push({ offset, text: open + text + close });
  };

  walk(file.tree, (node) => {
    if (node.end < range.start || node.start > range.end) return false;
    const inferred = inferredType(file, node);
    if (inferred) add(inferred.offset, [inferred.type], [': ', '']);
    if (node.kind === 'property' && (inferred ?? node.type)) told.add(node.initializer);
    if (node.kind === 'call' && showsTypeArguments(file, node, told.has(node))) {
      add(node.callee.end, file.semantics.calls.get(node)?.typeArguments ?? [], ['<', '>']);
    }
  });
  return hints;
}

/** Always for the user's own generics. The library's are everywhere, so only those that make a value from nothing. */
function showsTypeArguments({ semantics }: ResolvedFile, node: ast.CallExpression, isTold: boolean): boolean {
  const call = semantics.calls.get(node);
  if (!call || node.typeArguments || call.typeArguments.length === 0 || call.variable) return false;
  return isOwn(call.symbol) || (!isTold && !call.extensionReceiver && !node.args.some(({ trailing }) => trailing));
}

function inferredType(file: ResolvedFile, node: ast.Node): { offset: number; type: Type } | undefined {
  const symbol = file.semantics.symbols.get(node);
  if (
    symbol?.kind === 'variable' &&
    'name' in node &&
    node.name &&
    !('type' in node && node.type) &&
    node.kind !== 'enumEntry'
  ) {
    const isObvious = node.kind === 'property' && saysItsType(file, node.initializer);
    return isObvious || !node.name.text || node.name.text === '_'
      ? undefined
      : { offset: node.name.end, type: symbol.type };
  }
  if (symbol?.kind !== 'function' || node.kind !== 'function' || node.returnType || node.constraints.length > 0)
    return undefined;
  if (!node.body || node.body.kind === 'block' || isUnit(symbol.returnType) || saysItsType(file, node.body))
    return undefined;
  const close = file.text.indexOf(')', node.parameters.at(-1)?.end ?? node.name.end);
  return close >= 0 && close < node.body.start ? { offset: close + 1, type: symbol.returnType } : undefined;
}

/** A literal, a constructor call, or a call with its type arguments written out. */
function saysItsType({ semantics }: ResolvedFile, value: ast.Expression | undefined): boolean {
  if (value?.kind !== 'call') return !!value && LITERALS.includes(value.kind);
  const symbol = semantics.calls.get(value)?.symbol;
  if (symbol?.kind !== 'function') return false;
  const isConstructor = symbol.functionKind === 'constructor';
  return isConstructor
    ? isOwn(symbol) || symbol.typeParameters.length === 0 || !!value.typeArguments
    : !!value.typeArguments && !isOwn(symbol);
}
