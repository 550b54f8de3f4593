/** What is left of a member when its class's type arguments are projected. */
import type { Member } from '../../symbols/members';
import { isClass, isNothing, isUnit, nullType } from '../../types/builtins';
import { printType, quoteType } from '../../types/print';
import { containsType, sameType } from '../../types/structure';
import { substitute } from '../../types/substitution';
import type { FunctionSymbol, VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { code, withArticle } from '../wording/phrases';
import { seenInParameter, seenInResult } from '../writable-type';

/** `limited` can be used, but for less than its declaration suggests. */
export type Access = 'usable' | 'limited' | 'blocked';

export interface SeenMember {
  /** With the types that a caller must give and will get: `add(Nothing)`, `last(): Fruit`. */
  signature: string;
  access: Access;
  /** What the projection costs here. */
  note?: string;
}

/** `member` comes from `membersOf`, whose substitution holds an unknown for each projection. */
export function seeMember({ symbol, substitution }: Member): SeenMember {
  const toGive = (type: Type): Type => seenInParameter(substitute(type, substitution));
  const toGet = (type: Type): Type => seenInResult(substitute(type, substitution));
  const isProjected = (type: Type): boolean =>
    containsType(substitute(type, substitution), ({ kind }) => kind === 'captured');
  const result = symbol.kind === 'function' ? symbol.returnType : symbol.type;
  const isVague = containsType(
    substitute(result, substitution),
    (part) => part.kind === 'captured' && part.capture.projection.variance !== 'out',
  );
  const vagueness = isVague
    ? `All you know of the result is that it is ${withArticle(quoteType(toGet(result)))}.`
    : undefined;

  if (symbol.kind === 'variable') {
    const signature = `${symbol.name}: ${printType(toGet(result))}`;
    if (!symbol.mutable || !isProjected(result))
      return { signature, access: isVague ? 'limited' : 'usable', note: vagueness };
    const written = toGive(result);
    const reading = `Reads as ${quoteType(toGet(result))}`;
    if (isNothing(written)) return { signature, access: 'limited', note: `${reading}, and cannot be assigned.` };
    return { signature, access: 'limited', note: `${reading}, and can only be assigned ${describe(written)}.` };
  }

  const signature = printCall(symbol, toGive, toGet(result));
  const inputs = symbol.parameters.filter((p) => isProjected(p.type));
  const inputType = (parameter: VariableSymbol): Type => toGive(parameter.varargElement ?? parameter.type);
  const impossible = inputs.find((p) => isNothing(inputType(p)) && !p.hasDefault && !p.varargElement);
  if (impossible) {
    return {
      signature,
      access: 'blocked',
      note: `Cannot be called: no value is sure to fit ${code(impossible.name)}.`,
    };
  }
  const narrowed = inputs.find(
    (p) => holdsNoValue(inputType(p)) && !sameType(inputType(p), toGet(p.varargElement ?? p.type)),
  );
  if (!narrowed) return { signature, access: isVague ? 'limited' : 'usable', note: vagueness };
  const only = isNothing(inputType(narrowed)) ? 'must be left out' : `can only be ${describe(inputType(narrowed))}`;
  return { signature, access: 'limited', note: `${code(narrowed.name)} ${only}.` };
}

function printCall(symbol: FunctionSymbol, toGive: (type: Type) => Type, result: Type): string {
  const parameters = symbol.parameters.map(
    (p) => (p.varargElement ? 'vararg ' : '') + printType(toGive(p.varargElement ?? p.type)),
  );
  return `${symbol.name}(${parameters.join(', ')})${isUnit(result) ? '' : `: ${printType(result)}`}`;
}

/** `Nothing?`, or a collection of `Nothing`. */
function holdsNoValue(type: Type): boolean {
  return containsType(type, (part) => isClass(part, 'kotlin.Nothing'));
}

function describe(type: Type): string {
  return sameType(type, nullType()) ? '`null`' : withArticle(quoteType(type));
}
