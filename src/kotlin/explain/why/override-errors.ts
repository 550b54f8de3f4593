/** Errors where an override does not match what it inherits, once the supertype's arguments are filled in. */
import { alignedResult } from '../../checks/declarations/inherited-slots';
import {
  alignedSubstitution,
  classMembers,
  declaredMember,
  inheritedMembers,
  memberNames,
  overriddenBy,
  resultTypeOf,
  type Member,
} from '../../symbols/members';
import type { Finding } from '../../symbols/reporter';
import { pathAt } from '../../syntax/walk';
import { substitute } from '../../types/substitution';
import { deriveSubtype, equalTypes, isSubtype } from '../../types/subtyping';
import type { CallableSymbol, FunctionSymbol } from '../../types/symbol';
import { headerOf } from '../as-declared';
import { code, quoteMember, quoteSignature } from '../wording/phrases';
import { derivationStep } from './derivation-steps';
import type { Context, Draft, Reason } from './explanation';

function memberAt({ start }: Finding, { file }: Context): CallableSymbol | undefined {
  const { symbols, constructorProperties } = file.semantics;
  return pathAt(file.tree, start)
    .map((node) => (node.kind === 'parameter' && constructorProperties.get(node)) || symbols.get(node))
    .findLast(
      (symbol): symbol is CallableSymbol =>
        (symbol?.kind === 'function' || symbol?.kind === 'variable') && !!symbol.owner,
    );
}

function inherited(member: Member): Reason {
  const { symbol } = member;
  const [declared, seen] = [quoteSignature(symbol), quoteMember(member)];
  const here = declared === seen ? '' : `, which for this class means ${seen}`;
  return { text: `${code(symbol.owner?.name ?? '')} declares ${declared}${here}.`, at: headerOf(symbol) };
}

export function explainOverrideType(finding: Finding, context: Context): Draft | undefined {
  const { names } = context;
  const symbol = memberAt(finding, context);
  if (!symbol) return undefined;
  const own = declaredMember(symbol);
  const actual = resultTypeOf(own);
  for (const base of overriddenBy(symbol)) {
    const expected = alignedResult(own, base);
    const reading = deriveSubtype(actual, expected);
    const [owner, name] = [code(base.symbol.owner?.name ?? ''), code(symbol.name)];
    if (!reading.holds) {
      return {
        summary: `Callers that only know ${owner} count on getting ${names.a(expected)} from ${name}, and ${names.a(actual)} need not be one. An override may narrow a result, but never widen it.`,
        steps: [inherited(base), derivationStep(reading, context)],
      };
    }
    if (base.symbol.kind !== 'variable' || !base.symbol.mutable || equalTypes(actual, expected)) continue;
    return {
      summary: `Callers that only know ${owner} may store any ${names.of(expected)} in ${name}, and this override only has room for ${names.a(actual)}. A \`var\` is both read and written, so its type must stay the same.`,
      steps: [inherited(base), derivationStep(deriveSubtype(expected, actual), context)],
    };
  }
  return undefined;
}

export function explainNothingToOverride(finding: Finding, context: Context): Draft | undefined {
  const symbol = memberAt(finding, context);
  const candidates = symbol?.owner ? inheritedMembers(symbol.owner, symbol.name) : [];
  if (symbol?.kind !== 'function' || candidates.length === 0) return undefined;
  const base =
    candidates.find(
      (other) => other.symbol.kind === 'function' && other.symbol.parameters.length === symbol.parameters.length,
    ) ?? candidates[0];
  const [difference, ...reasons] = differenceFrom(symbol, base, context);
  return {
    summary: `An override must take exactly what the inherited ${code(symbol.name)} takes, but ${difference}.`,
    steps: [inherited(base), ...reasons.map((text) => ({ text }))],
  };
}

/** A clause that names the first difference, then why it matters. */
function differenceFrom(symbol: FunctionSymbol, base: Member, { names }: Context): string[] {
  const other = base.symbol;
  if (other.kind !== 'function') return ['that one is a property'];
  const count = (what: string, ours: number, theirs: number): string =>
    `this one has ${ours} ${what}${ours === 1 ? '' : 's'} and that one has ${theirs}`;
  if (other.typeParameters.length !== symbol.typeParameters.length) {
    return [
      count('type parameter', symbol.typeParameters.length, other.typeParameters.length),
      'A function’s own type parameter is chosen by each caller. One that a subclass should fix belongs on the class.',
    ];
  }
  if (other.parameters.length !== symbol.parameters.length)
    return [count('parameter', symbol.parameters.length, other.parameters.length)];
  const substitution = alignedSubstitution(declaredMember(symbol), base);
  for (const [i, { name, type }] of symbol.parameters.entries()) {
    const expected = substitute(other.parameters[i].type, substitution);
    if (equalTypes(type, expected)) continue;
    const reason = isSubtype(expected, type)
      ? 'A wider parameter would be safe, but Kotlin treats it as a different function: an overload.'
      : `Callers that only know the supertype may pass any ${names.of(expected)}, and this function could not take them all.`;
    return [`${code(name)} is ${names.a(type)} here and ${names.a(expected)} there`, reason];
  }
  return [symbol.typeParameters.length > 0 ? 'their type parameters have different bounds' : 'their receivers differ'];
}

export function explainUnimplemented({ start }: Finding, { file }: Context): Draft | undefined {
  const symbol = pathAt(file.tree, start)
    .map((node) => file.semantics.symbols.get(node))
    .findLast((found) => found?.kind === 'class');
  if (!symbol) return undefined;
  const missing = [...memberNames(symbol)]
    .flatMap((name) => classMembers(symbol, name))
    .filter((member) => member.symbol.modality === 'abstract' && member.symbol.owner !== symbol);
  const steps = missing.slice(0, 3).flatMap((member) => {
    const [attempt] = symbol.members.get(member.symbol.name) ?? [];
    const mismatch = attempt && {
      text: `${quoteSignature(attempt)} has the right name, but not that signature.`,
      holds: false,
      at: headerOf(attempt),
    };
    return mismatch ? [inherited(member), mismatch] : [inherited(member)];
  });
  const summary = `${symbol.name ? code(symbol.name) : 'This object'} is not abstract, so it has to implement every member that it inherits without a body, with exactly the inherited parameters.`;
  return steps.length > 0 ? { summary, steps } : undefined;
}
