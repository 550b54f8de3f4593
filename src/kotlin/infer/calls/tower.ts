/** The declarations that a name may mean at a call site, level by level, nearest first. */
import type { ImportLevel } from '../../symbols/imports';
import { classMembers, type Member } from '../../symbols/members';
import { isClassifier, type Inaccessible, type Scope } from '../../symbols/scope';
import { superclassChain } from '../../symbols/supertypes';
import { classBehind } from '../../symbols/type-alias';
import { membersOf } from '../../symbols/type-members';
import { NONE } from '../../syntax/lists';
import { isClass } from '../../types/builtins';
import { functionShapeOf, functionSupertypeOf } from '../../types/function-types';
import { ancestorsOf, classBoundsOf, hasUnknownAncestor, isForeign, supertypesAs } from '../../types/hierarchy';
import { remembered } from '../../types/remembered';
import { sameHead } from '../../types/structure';
import { NO_SUBSTITUTION, classSubstitution, type Substitution } from '../../types/substitution';
import { type CallableSymbol, type ClassSymbol, type KotlinSymbol } from '../../types/symbol';
import { UNSUPPORTED_TYPE, type ClassType, type Type } from '../../types/type';
import type { Body } from '../body';
import type { Operand } from '../operand';
import type { Qualifier } from '../semantics';
import { captured, implicitOperand, objectOperand } from './receivers';
import type { CallSite } from './site';

/** A declaration and the receivers that it would be called on. */
export interface Found {
  readonly symbol: KotlinSymbol;
  readonly substitution: Substitution;
  readonly alike?: readonly Member[];
  readonly jointResult?: Type;
  readonly dispatch?: Operand;
  readonly extension?: Operand;
  /** The symbol is a variable of type `A.() -> R`, and this is the `A` to invoke it on. */
  readonly invokeOn?: Operand;
  readonly inaccessible?: Inaccessible;
  /** The dispatch receiver has this member only by a smart cast that cannot be trusted. */
  readonly unstable?: boolean;
  /** It comes from a default import. */
  readonly isDefault?: boolean;
}

/** Returns true to end the search. */
export type LevelVisitor = (level: readonly Found[]) => boolean;

/** A scope level that is not local: an implicit receiver, or a class's statics. */
type Surrounding = { scope: Scope } | { statics: ClassSymbol } | { companion: ClassSymbol };

function surroundings(start: Scope | undefined): readonly Surrounding[] {
  let scope = start;
  while (scope && !scope.receiver && !scope.staticsOf) scope = scope.parent;
  return scope ? surroundingsFrom(scope) : NONE;
}

const surroundingsFrom = remembered((scope: Scope): readonly Surrounding[] => {
  const own: Surrounding[] = scope.staticsOf ? [] : [{ scope }];
  for (const statics of scope.staticsOf ? superclassChain(scope.staticsOf) : []) {
    own.push({ statics });
    if (statics.companion) own.push({ companion: statics.companion });
  }
  return own.concat(surroundings(scope.parent));
});

/** The implicit receivers in sight, innermost first. */
export function implicitReceivers(body: Body): Operand[] {
  return surroundings(body.scope).flatMap((level) => {
    if ('statics' in level || ('scope' in level && level.scope.inaccessible)) return [];
    return [receiverOf(body, level)];
  });
}

function receiverOf(body: Body, level: { scope: Scope } | { companion: ClassSymbol }): Operand {
  if ('companion' in level) return objectOperand(body, level.companion);
  const receiver = level.scope.receiver as NonNullable<Scope['receiver']>;
  const { owner } = receiver;
  return owner.kind === 'class' && owner.classKind === 'object' && level.scope.parent?.staticsOf
    ? objectOperand(body, owner)
    : implicitOperand(body, receiver);
}

function inaccessibilityOf(level: Surrounding): Inaccessible | undefined {
  return 'scope' in level ? level.scope.inaccessible : undefined;
}

/** Every find is made here, with one layout, which keeps the hottest loop of the checker monomorphic. */
function find(
  from: Partial<Found> & Pick<Found, 'symbol'>,
  dispatch = from.dispatch,
  extension?: Operand,
  inaccessible = from.inaccessible,
): Found {
  const { symbol, substitution = NO_SUBSTITUTION, alike, jointResult, unstable, isDefault } = from;
  return {
    symbol,
    substitution,
    alike,
    jointResult,
    dispatch,
    extension,
    invokeOn: undefined,
    inaccessible,
    unstable,
    isDefault,
  };
}

const asFound = (symbol: KotlinSymbol): Found => find({ symbol });
const importedFinds = remembered(({ symbols, isDefault }: ImportLevel): readonly Found[] =>
  symbols.map((symbol) => find({ symbol, isDefault })),
);

function isExtension({ symbol }: Found): boolean {
  return (symbol.kind === 'function' || symbol.kind === 'variable') && !!symbol.receiverType;
}

const findsByReceiver = remembered((_level: ImportLevel) => new Map<ClassSymbol, readonly Found[]>());

/** The library has dozens of `map` and `filter`. Those that cannot extend one of its classes are ruled out once. */
function defaultsFor(type: ClassType, level: ImportLevel): readonly Found[] {
  const known = findsByReceiver(level);
  let finds = known.get(type.symbol);
  if (!finds) {
    const isRuledOut = ({ symbol }: Found): boolean =>
      symbol.kind === 'function' && (!symbol.receiverType || isForeign(type, symbol.receiverType));
    known.set(type.symbol, (finds = importedFinds(level).filter((found) => !isRuledOut(found))));
  }
  return finds;
}

const isPlain = (found: Found): boolean => !isExtension(found);

export class Tower {
  private cachedLevels: (readonly Found[])[] | undefined;

  constructor(
    private readonly body: Body,
    private readonly site: CallSite,
    private readonly thorough: boolean,
    private readonly visitor: LevelVisitor,
  ) {}

  search(): boolean {
    const { receiver, qualifier } = this.site;
    if (qualifier) return this.searchQualifier(qualifier) || (!!receiver && this.searchReceiver(receiver));
    return receiver ? this.searchReceiver(receiver) : this.searchScopes();
  }

  private visit(level: readonly Found[]): boolean {
    return level.length > 0 && this.visitor(level);
  }

  private visitPlain(level: readonly Found[]): boolean {
    return this.visit(level.some(isExtension) ? level.filter(isPlain) : level);
  }

  private searchQualifier({ classifier, packageName }: Qualifier): boolean {
    if (packageName !== undefined) {
      return this.visitPlain(this.body.scope.unit.imports.inPackage(packageName, this.site.name).map(asFound));
    }
    const owner = classifier && classifier.kind !== 'typeParameter' ? classBehind(classifier) : undefined;
    if (!owner) return false;
    const chain = owner.source.origin === 'java' ? superclassChain(owner) : [owner];
    const isOffered = ({ symbol }: Found): boolean => owner === classifier || !isClassifier(symbol);
    return chain.some((symbol) => this.visit(staticsOf(symbol, this.site.name).filter(isOffered)));
  }

  /** Local declarations come first, even before the receiver of a lambda that is nearer. */
  private searchScopes(): boolean {
    const { body, site } = this;
    for (const level of this.localLevels()) if (this.visitPlain(level)) return true;
    for (const level of surroundings(body.scope)) {
      const stop =
        'statics' in level
          ? this.visit(staticsOf(level.statics, site.name))
          : this.searchReceiver(receiverOf(body, level), inaccessibilityOf(level));
      if (stop) return true;
    }
    for (const level of this.importLevels()) if (this.visitPlain(this.findsOn(level))) return true;
    return false;
  }

  private searchReceiver(receiver: Operand, inaccessible?: Inaccessible): boolean {
    if (receiver.type === UNSUPPORTED_TYPE) return false;
    const { site } = this;
    if (site.name === 'forEach' && !site.viaSuper) {
      const imported = this.importLevels().flatMap((level) => this.findsOn(level));
      const hiding = this.extensionsIn(imported, receiver, inaccessible).filter(
        ({ symbol }) => symbol.kind === 'function' && symbol.annotation('HidesMembers'),
      );
      if (this.visit(hiding)) return true;
    }
    if (this.visitPlain(this.members(receiver, inaccessible))) return true;
    // A smart cast must not hide a member that was visible without it.
    if (
      receiver.declaredType &&
      this.visitPlain(this.members({ ...receiver, type: receiver.declaredType }, inaccessible))
    )
      return true;
    if (site.viaSuper || inaccessible) return false;
    for (const level of this.nearLevels()) if (this.visit(this.extensionsIn(level, receiver))) return true;
    for (const level of this.importLevels())
      if (this.visit(this.extensionsIn(this.findsOn(level, receiver.type), receiver))) return true;
    return false;
  }

  private extensionsIn(level: readonly Found[], receiver: Operand, inaccessible?: Inaccessible): Found[] {
    const { site } = this;
    const extensions: Found[] = [];
    for (const found of level) {
      if (isExtension(found)) {
        if (this.considers(found, receiver)) extensions.push(find(found, found.dispatch, receiver, inaccessible));
        if (
          found.symbol.kind === 'variable' &&
          site.kind === 'function' &&
          site.receiver &&
          isExtensionFunctionValue(found)
        ) {
          for (const owner of implicitReceivers(this.body))
            extensions.push({ ...found, extension: owner, invokeOn: receiver });
        }
      } else if (isInnerClassAlias(found, receiver)) {
        extensions.push(find(found, receiver));
      } else if (site.kind === 'function' && site.receiver && isExtensionFunctionValue(found)) {
        extensions.push({ ...found, invokeOn: receiver });
      }
    }
    return extensions;
  }

  /** An extension for another class is kept only to be blamed, and kotlinc never blames one from a default import. */
  private considers({ symbol, isDefault }: Found, receiver: Operand): boolean {
    const { receiverType, source } = symbol as CallableSymbol;
    const wanted = receiverType as Type;
    if (wanted === UNSUPPORTED_TYPE)
      return source.origin === 'user' || receiver.type.kind === 'error' || hasUnknownAncestor(receiver.type);
    const mayBeBlamed = this.thorough && !(isDefault && receiver.type.kind === 'class');
    return mayBeBlamed || !isForeign(isDefault ? receiver.type : (receiver.unstableType ?? receiver.type), wanted);
  }

  /** The local declarations and the members of implicit receivers, among which there may be extensions. */
  private nearLevels(): (readonly Found[])[] {
    if (this.cachedLevels) return this.cachedLevels;
    const levels: (readonly Found[])[] = this.localLevels();
    for (const level of surroundings(this.body.scope)) {
      if ('statics' in level) continue;
      const members = this.members(receiverOf(this.body, level), inaccessibilityOf(level));
      if (members.length > 0) levels.push(members);
    }
    return (this.cachedLevels = levels);
  }

  private localLevels(): Found[][] {
    const levels: Found[][] = [];
    for (let scope: Scope | undefined = this.body.scope; scope; scope = scope.parent) {
      const symbols = scope.named(this.site.name);
      if (symbols.length === 0) continue;
      const lastVariable = symbols.findLast((symbol) => symbol.kind === 'variable');
      levels.push(symbols.filter((symbol) => symbol.kind !== 'variable' || symbol === lastVariable).map(asFound));
    }
    return levels;
  }

  private importLevels(): readonly ImportLevel[] {
    return this.body.scope.unit.imports.levels(this.site.name);
  }

  private findsOn(level: ImportLevel, receiver?: Type): readonly Found[] {
    if (level.isDefault && receiver?.kind === 'class' && receiver.symbol.source.origin !== 'user')
      return defaultsFor(receiver, level);
    if (level.classes.length === 0) return importedFinds(level);
    const fromClasses = level.classes.flatMap(({ owner, name }) => {
      const instanceMembers = owner.classKind === 'object' ? classMembers(owner, name) : [];
      return [
        ...staticsOf(owner, name),
        ...instanceMembers.map((member) => find(member, objectOperand(this.body, owner))),
      ];
    });
    return [...importedFinds(level), ...fromClasses];
  }

  private members(receiver: Operand, inaccessible: Inaccessible | undefined): Found[] {
    const { name } = this.site;
    const dispatch = captured(receiver);
    const isVoid = receiver.declaredType && isClass(receiver.type, 'kotlin.Nothing');
    const type = isVoid ? (receiver.declaredType as Type) : castTypesFirst(dispatch.type, receiver.declaredType);
    const found = membersOf(type, name).map((member) => find(member, dispatch, undefined, inaccessible));
    for (const member of receiver.unstableType ? membersOf(receiver.unstableType, name) : NONE) {
      const isNew = !found.some(
        ({ symbol }) =>
          symbol === member.symbol || (symbol.kind === member.symbol.kind && member.symbol.has('override')),
      );
      if (isNew) found.push({ ...member, dispatch, unstable: true });
    }
    if (this.site.kind !== 'variable' && !this.site.form)
      for (const inner of innerClasses(type, name)) found.push(find(inner, dispatch, undefined, inaccessible));
    return found;
  }
}

/** Where two types of a value have one `var`, kotlinc goes by the smart cast and not by the declaration. */
function castTypesFirst(type: Type, declared: Type | undefined): Type {
  if (type.kind !== 'intersection' || !declared) return type;
  const [first, ...rest] = type.parts;
  return sameHead(first, declared) && rest.some((part) => sameHead(part, first))
    ? { ...type, parts: [...rest, first] }
    : type;
}

function staticsOf(owner: ClassSymbol, name: string): Found[] {
  const statics: Found[] = [];
  for (const member of owner.members.get(name) ?? NONE) if (member.static) statics.push(asFound(member));
  const nested = owner.nested.get(name);
  if (nested) statics.push(asFound(nested));
  return statics;
}

const ancestorsWithNested = remembered((symbol: ClassSymbol) =>
  [...ancestorsOf(symbol).keys()].filter(({ nested }) => nested.size > 0),
);

function innerClasses(type: Type, name: string): readonly Found[] {
  for (const bound of classBoundsOf(type)) {
    for (const outer of ancestorsWithNested(bound.symbol)) {
      const symbol = outer.nested.get(name);
      const instance = symbol?.has('inner') ? supertypesAs(bound, outer, 'expression')[0] : undefined;
      if (symbol && instance) return [{ symbol, substitution: classSubstitution(instance) }];
    }
  }
  return NONE;
}

function isExtensionFunctionValue({ symbol }: Found): boolean {
  const type = symbol.kind === 'variable' ? functionSupertypeOf(symbol.type) : undefined;
  return !!type && !!functionShapeOf(type)?.receiver;
}

/** An alias of an inner class is called on an instance of the outer class, as the class itself is. */
function isInnerClassAlias({ symbol }: Found, receiver: Operand): boolean {
  const inner = symbol.kind === 'typeAlias' ? classBehind(symbol) : undefined;
  return !!inner?.owner && inner.has('inner') && supertypesAs(receiver.type, inner.owner).length > 0;
}
