import type { ResolvedFile } from '../../infer/resolved-file';
import { classBehind } from '../../symbols/type-alias';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { tokenize } from '../../syntax/lexer';
import { pathAt } from '../../syntax/walk';
import { approximateDown, approximateUp } from '../../types/approximation';
import { isUnit } from '../../types/builtins';
import { printType } from '../../types/print';
import { substitute } from '../../types/substitution';
import type { FunctionSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { seeMember } from '../members/seen-member';
import { UNKNOWNS } from '../writable-type';
import { inSightAt, NEARNESS, type Sighted } from './in-sight';

export interface Signature {
  /** As the receiver sees it: `add(item: Nothing)`. */
  label: string;
  /** Where each parameter stands in `label`. */
  parameters: [start: number, end: number][];
  /** The parameter that the argument at the cursor is for. */
  active: number;
  /** What a projection costs here, as plain text with code between backticks. */
  note?: string;
}

export interface ParameterHints {
  signatures: Signature[];
  /** The overload that the call resolves to, or else the first with room for the argument. */
  chosen: number;
}

const MAX_SIGNATURES = 20;

/** The `(` that is still open at the offset. The tree cannot tell, since a half-typed call ends early. */
function openParenthesis(text: string, offset: number): number | undefined {
  const open: { kind: string; start: number }[] = [];
  for (const token of tokenize(text, [])) {
    if (token.start >= offset) break;
    if (['(', '[', '{', '${'].includes(token.kind)) open.push(token);
    else if ([')', ']', '}'].includes(token.kind)) open.pop();
  }
  const innermost = open.findLast(({ kind }) => kind === '(' || kind === '{');
  return innermost?.kind === '(' ? innermost.start : undefined;
}

export function parameterHintsAtOffset(file: ResolvedFile, offset: number): ParameterHints | null {
  const open = openParenthesis(file.text, offset);
  if (open === undefined) return null;
  const call = pathAt(file.tree, open).findLast((node) => node.kind === 'call');
  if (!call || call.callee.end > open || call.args.some(({ start }) => start <= open)) return null;
  const functions = candidatesOf(file, call.callee).slice(0, MAX_SIGNATURES);
  if (functions.length === 0) return null;

  const index = call.args.filter(({ end }) => end <= offset && /^\s*,/.test(file.text.slice(end, offset))).length;
  const signatures = functions.map((each) => describe(each, index, call.args[index]?.name?.text));
  const resolved = file.semantics.calls.get(call)?.symbol;
  const fits = (i: number): boolean => signatures[i].active < signatures[i].parameters.length;
  const chosen = [
    functions.findIndex(({ symbol }, i) => symbol === resolved && fits(i)),
    signatures.findIndex((_, i) => fits(i)),
    0,
  ].find((i) => i >= 0);
  return { signatures, chosen: chosen ?? 0 };
}

type Callee = Sighted & { symbol: FunctionSymbol };

function candidatesOf(file: ResolvedFile, callee: ast.Expression): Callee[] {
  if (callee.kind !== 'name' && callee.kind !== 'member') return [];
  const found = inSightAt(file, callee, (name) => name === callee.name.text);
  return found
    .sort((a, b) => NEARNESS.indexOf(a.nearness) - NEARNESS.indexOf(b.nearness))
    .flatMap((each): Sighted[] => {
      const { symbol, substitution } = each;
      if (symbol.kind === 'function') return [each];
      if (symbol.kind === 'variable')
        return membersOf(substitute(symbol.type, substitution), 'invoke').map((member) => ({ ...each, ...member }));
      const constructors = symbol.kind === 'typeParameter' ? [] : (classBehind(symbol)?.constructors ?? []);
      return constructors
        .filter(({ visibility }) => visibility !== 'private')
        .map((constructor) => ({ ...each, symbol: constructor }));
    })
    .filter((each): each is Callee => each.symbol.kind === 'function');
}

function describe({ symbol, substitution }: Callee, index: number, argumentName: string | undefined): Signature {
  const show = (type: Type, approximate: typeof approximateUp): string =>
    printType(approximate(substitute(type, substitution), UNKNOWNS));
  let label = `${symbol.name}(`;
  const parameters = symbol.parameters.map(({ name, type, varargElement, hasDefault }, i): [number, number] => {
    if (i > 0) label += ', ';
    const start = label.length;
    label += `${varargElement ? 'vararg ' : ''}${name}: ${show(varargElement ?? type, approximateDown)}${hasDefault ? ' = …' : ''}`;
    return [start, label.length];
  });
  label +=
    isUnit(symbol.returnType) || symbol.functionKind === 'constructor'
      ? ')'
      : `): ${show(symbol.returnType, approximateUp)}`;
  const named = symbol.parameters.findIndex(({ name }) => name === argumentName);
  const vararg = symbol.parameters.findIndex(({ varargElement }) => varargElement);
  const active = named >= 0 ? named : vararg >= 0 ? Math.min(index, vararg) : index;
  return { label, parameters, active, note: seeMember({ symbol, substitution }).note };
}
