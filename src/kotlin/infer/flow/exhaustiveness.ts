/** Which cases a `when` leaves out. */
import { isClass } from '../../types/builtins';
import { classBoundsOf, isSubclass } from '../../types/hierarchy';
import { intersect } from '../../types/intersection';
import { isMarkedNullable, mayBeNull } from '../../types/nullability';
import { printClassName } from '../../types/print';
import type { ClassSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { Case, Facts } from './flow';

/** `facts` are those that hold of the subject when no branch has matched. */
export function missingCases(subject: Type, facts: Facts): string[] {
  if (subject.kind === 'error') return subject.unsupported ? [] : ['else'];
  const remaining = intersect([subject, ...facts.types.filter((type) => isClass(type, 'kotlin.Any'))]);
  const known = facts.types
    .flatMap(classBoundsOf)
    .map((bound) => bound.symbol)
    .filter(({ qualifiedName }) => qualifiedName !== 'kotlin.Nothing');
  const bounds = classBoundsOf(subject).map((bound) => bound.symbol);
  const hasNoCases = (symbol: ClassSymbol): boolean =>
    (symbol.modality === 'sealed' || symbol.classKind === 'enum') &&
    symbol.sealedSubclasses.length + symbol.enumEntries.length + facts.excluded.length === 0;
  const choices = bounds
    .filter((symbol) => !hasNoCases(symbol))
    .map((symbol) =>
      missingIn(
        symbol,
        facts.among?.every((one) => overlaps(one, symbol)) ? facts : { ...facts, among: undefined },
        known.filter((other) => isSubclass(other, symbol)),
      ),
    )
    .filter((missing) => missing !== undefined);
  if (choices.length === 0) return ['else'];
  const fewest = choices.reduce((a, b) => (b.length < a.length ? b : a));
  const lacksNull = subject.kind === 'class' ? isMarkedNullable(remaining) : mayBeNull(remaining);
  return lacksNull ? [...fewest, 'null'] : fewest;
}

function overlaps(one: Case, symbol: ClassSymbol): boolean {
  const own = one.kind === 'class' ? one : one.owner;
  return !own || isSubclass(own, symbol) || isSubclass(symbol, own);
}

/** Whether a `when` over one of its supertypes could list the class. */
export function isSealedCase({ supertypes }: ClassSymbol): boolean {
  return supertypes.some(({ symbol }) => symbol.modality === 'sealed');
}

/** Nothing, if the instances of the class cannot be listed. `known` are classes that the value is sure to have. */
function missingIn(symbol: ClassSymbol, facts: Facts, known: readonly ClassSymbol[]): string[] | undefined {
  const { excluded, among } = facts;
  if (among?.every((one) => !overlaps(one, symbol))) return [];
  if (known.some((other) => !isSubclass(other, symbol) && !isSubclass(symbol, other) && symbol.modality !== 'sealed'))
    return [];
  if (symbol.qualifiedName === 'kotlin.Nothing') return [];
  if (excluded.some((one) => typeof one !== 'boolean' && one.kind === 'class' && isSubclass(symbol, one))) return [];
  if (symbol.qualifiedName === 'kotlin.Boolean')
    return [true, false].filter((value) => !excluded.includes(value)).map(String);
  if (symbol.classKind === 'enum')
    return symbol.enumEntries
      .filter(
        (entry) => !excluded.includes(entry) && (!among || among.some((one) => one === entry || one.kind === 'class')),
      )
      .map((entry) => entry.name);
  if (symbol.modality !== 'sealed') return undefined;
  const missing = symbol.sealedSubclasses.flatMap(
    (subclass) =>
      missingIn(subclass, facts, known) ?? [(subclass.classKind === 'object' ? '' : 'is ') + printClassName(subclass)],
  );
  return [...new Set(missing)];
}
