/** The declarations that could be named at a place, for completion and parameter hints. */
import type { ResolvedFile } from '../../infer/resolved-file';
import { ownMembers, type Member } from '../../symbols/members';
import type { Scope } from '../../symbols/scope';
import { classBehind } from '../../symbols/type-alias';
import { memberNamesOf, membersOf } from '../../symbols/type-members';
import { isVisible } from '../../symbols/visibility';
import type * as ast from '../../syntax/ast';
import { supertypesAs } from '../../types/hierarchy';
import { makeNotNull } from '../../types/nullability';
import { containsType } from '../../types/structure';
import { NO_SUBSTITUTION, substitute, substituteProjections, type Substitution } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type {
  CallableSymbol,
  ClassifierSymbol,
  ClassSymbol,
  KotlinSymbol,
  TypeParameterSymbol,
} from '../../types/symbol';
import { lowerBound, STAR, type Type } from '../../types/type';
import { isOwn } from '../as-declared';

/** How near the declaration is. Nearer ones are offered first. */
export const NEARNESS = ['local', 'member', 'file', 'ofAny', 'library'] as const;
type Nearness = (typeof NEARNESS)[number];

export interface Sighted {
  symbol: KotlinSymbol;
  /** What the receiver makes of the type parameters, with an unknown for each projection. */
  substitution: Substitution;
  nearness: Nearness;
}

export type NameTest = (name: string) => boolean;

function sighted(symbol: KotlinSymbol, nearness: Nearness): Sighted {
  return { symbol, substitution: NO_SUBSTITUTION, nearness };
}

function isExtension(symbol: KotlinSymbol): symbol is CallableSymbol {
  return (symbol.kind === 'function' || symbol.kind === 'variable') && !!symbol.receiverType;
}

/** What a name or the name after a dot could mean. */
export function inSightAt(
  file: ResolvedFile,
  node: ast.NameExpression | ast.MemberExpression,
  wanted: NameTest,
): Sighted[] {
  const { scopes, qualifiers, types } = file.semantics;
  const scope = scopes.get(node) ?? file.scope;
  // After a dot only extensions matter, and decoding the library's classes to rule them out would be slow.
  const mayMatter: NameTest = (name) => node.kind === 'name' || !/^[A-Z]/.test(name) || file.text.includes(name);
  const declared = declaredIn(scope, node.start, (name) => wanted(name) && mayMatter(name));
  const receivers = scope
    .levels()
    .flatMap(({ receiver, inaccessible }) => (receiver && !inaccessible ? [receiver.type] : []));
  const implicit = receivers.flatMap((type) => membersOn(type, scope, wanted));
  const extensions = [...declared, ...implicit].filter(({ symbol }) => isExtension(symbol));
  if (node.kind === 'name') {
    const plain = [...declared, ...implicit].filter(({ symbol }) => !isExtension(symbol));
    return [...plain, ...receivers.flatMap((type) => extensionsOn(type, extensions))];
  }

  const qualifier = qualifiers.get(node.receiver);
  const owner =
    qualifier?.classifier && qualifier.classifier.kind !== 'typeParameter'
      ? classBehind(qualifier.classifier)
      : undefined;
  const type = qualifier ? qualifier.object?.type : types.get(node.receiver);
  const statics = owner ? staticsOf(owner, scope, wanted) : [];
  if (!type || type.kind === 'error') return statics;
  const members = membersOn(type, scope, wanted).filter(({ symbol }) => !isExtension(symbol));
  return [...statics, ...members, ...extensionsOn(node.safe ? makeNotNull(type) : type, extensions)];
}

/** What the name of a type could mean. */
export function classifiersIn(scope: Scope, offset: number, wanted: NameTest): Sighted[] {
  return declaredIn(scope, offset, wanted).filter(
    ({ symbol }) => symbol.kind !== 'function' && symbol.kind !== 'variable',
  );
}

function declaredIn(scope: Scope, offset: number, wanted: NameTest): Sighted[] {
  // A block's scope also holds what is declared further down in it.
  const isDeclaredYet = ({ kind, declaration }: KotlinSymbol): boolean =>
    !declaration ||
    (kind === 'variable' && declaration.kind === 'property' ? declaration.end : declaration.start) <= offset ||
    kind === 'typeParameter';
  const local = scope
    .levels()
    .flatMap(({ symbols, staticsOf: owner }) => [
      ...symbols
        .filter((symbol) => wanted(symbol.name) && isDeclaredYet(symbol))
        .map((symbol) => sighted(symbol, 'local')),
      ...(owner
        ? [
            ...staticsOf(owner, scope, wanted),
            ...(owner.companion ? membersOn(owner.companion.type, scope, wanted) : []),
          ]
        : []),
    ]);
  const { imports } = scope.unit;
  const imported = imports
    .names()
    .filter(wanted)
    .flatMap((name) => imports.levels(name).flatMap(({ symbols }) => symbols));
  return [...local, ...imported.filter(isCurrent).map((symbol) => sighted(symbol, isOwn(symbol) ? 'file' : 'library'))];
}

function isCurrent(symbol: Exclude<KotlinSymbol, TypeParameterSymbol>): boolean {
  return isOwn(symbol) || !symbol.annotation('Deprecated');
}

function membersOn(type: Type, scope: Scope, wanted: NameTest): Sighted[] {
  const members = memberNamesOf(type)
    .filter(wanted)
    .flatMap((name): readonly Member[] => membersOf(type, name));
  return members
    .filter(({ symbol }) => isVisible(symbol, scope) && isCurrent(symbol))
    .map(({ symbol, substitution }): Sighted => ({
      symbol,
      substitution,
      nearness: symbol.owner?.qualifiedName === 'kotlin.Any' ? 'ofAny' : 'member',
    }));
}

function staticsOf(owner: ClassSymbol, scope: Scope, wanted: NameTest): Sighted[] {
  const statics: (CallableSymbol | Exclude<ClassifierSymbol, TypeParameterSymbol>)[] = [
    ...owner.nested.values(),
    ...owner.enumEntries,
    ...ownMembers(owner).filter((member) => member.static),
  ];
  return [...new Set(statics)]
    .filter((symbol) => wanted(symbol.name) && isVisible(symbol, scope))
    .map((symbol) => sighted(symbol, 'member'));
}

function extensionsOn(type: Type, extensions: readonly Sighted[]): Sighted[] {
  return extensions.flatMap((extension) => {
    const substitution = fitReceiver(type, extension.symbol as CallableSymbol, extension.substitution);
    return substitution ? [{ ...extension, substitution }] : [];
  });
}

/** A quick stand-in for inference: reads the extension's type parameters off the receiver, and tests their bounds. */
function fitReceiver(
  type: Type,
  { receiverType, typeParameters }: CallableSymbol,
  outer: Substitution,
): Substitution | undefined {
  const declared = lowerBound(substitute(receiverType as Type, outer));
  if (declared.kind === 'error') return undefined;
  const solution = new Map(outer);
  const isUnknown = (part: Type): boolean => part.kind === 'parameter' && typeParameters.includes(part.symbol);
  if (declared.kind === 'parameter' && isUnknown(declared))
    solution.set(declared.symbol, declared.nullable ? makeNotNull(type) : type);
  if (declared.kind === 'class') {
    const [seen] = supertypesAs(type, declared.symbol, 'expression');
    if (!seen && declared.symbol.qualifiedName !== 'kotlin.Any') return undefined;
    declared.args.forEach(({ type: argument }, i) => {
      const given = seen?.args[i].type;
      if (given && argument?.kind === 'parameter' && isUnknown(argument))
        solution.set(argument.symbol, argument.nullable ? makeNotNull(given) : given);
    });
  }
  const stars = new Map(
    typeParameters.filter((parameter) => !solution.has(parameter)).map((parameter) => [parameter, STAR]),
  );
  const allows = (value: Type, demand: Type): boolean => {
    const known = substituteProjections(substitute(demand, solution), stars);
    return containsType(known, ({ kind }) => kind === 'captured') || isSubtype(value, known);
  };
  const meetsBounds = typeParameters.every((parameter) => {
    const value = solution.get(parameter);
    return !value || parameter.bounds.every((bound) => allows(value, bound));
  });
  return meetsBounds && allows(type, declared) ? solution : undefined;
}
