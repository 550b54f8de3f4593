import { hasModifier, type ClassDeclaration, type ClassMember, type TypeAliasDeclaration } from '../syntax/ast';
import { NONE } from '../syntax/lists';
import { remembered } from '../types/remembered';
import type {
  CallableSymbol,
  ClassKind,
  ClassSymbol,
  FunctionSymbol,
  ImplicitReceiver,
  Modality,
  TypeAliasSymbol,
  TypeParameterSymbol,
  VariableSymbol,
} from '../types/symbol';
import { classType, invariant, type ClassType } from '../types/type';
import { DeclaredFunction, DeclaredProperty } from './callables';
import { Declared } from './declared';
import { dataClassMembers, declareConstructors, declareEnumEntry, enumMembers } from './generated-members';
import type { Imports } from './imports';
import { addByName, type Scope } from './scope';
import { Supertypes } from './supertypes';
import { DeclaredTypeAlias } from './type-alias';
import { declareTypeParameters } from './type-parameter';
import { declareConstructorProperty } from './variables';

const NO_NAMES: ReadonlyMap<string, never> = new Map<string, never>();

function isNestedDeclaration(member: ClassMember): member is ClassDeclaration | TypeAliasDeclaration {
  return member.kind === 'class' || member.kind === 'typeAlias';
}

export class DeclaredClass extends Declared implements ClassSymbol {
  readonly kind = 'class';
  readonly qualifiedName: string;
  readonly classKind: ClassKind;
  readonly local: boolean;
  readonly ownTypeParameters: readonly TypeParameterSymbol[];
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly type: ClassType;
  readonly receiver: ImplicitReceiver;
  readonly inheritance: Supertypes;
  /** What a nested class sees. */
  readonly staticScope: Scope;
  /** What a constructor's parameters and delegation see: no `this` yet. */
  readonly constructorScope: Scope;
  readonly memberScope: Scope;
  private cachedMembers: ReadonlyMap<string, readonly CallableSymbol[]> | undefined;
  private cachedNested: ReadonlyMap<string, ClassSymbol | TypeAliasSymbol> | undefined;
  private cachedConstructors: readonly FunctionSymbol[] | undefined;
  private cachedEntries: readonly VariableSymbol[] | undefined;

  /** `enumType` is the supertype of an enum entry's body. */
  constructor(
    readonly declaration: ClassDeclaration,
    outerScope: Scope,
    owner?: ClassSymbol,
    enumType?: ClassType,
  ) {
    super(declaration.name.text, declaration, outerScope, owner);
    this.classKind = classKindOf(declaration);
    this.local = this.isInBody || !!owner?.local || this.classKind === 'anonymous';
    const prefix = owner?.qualifiedName ?? (this.local ? '<local>' : this.source.packageName);
    this.qualifiedName = prefix ? `${prefix}.${this.name}` : this.name;
    this.ownTypeParameters = declareTypeParameters(declaration, this, outerScope, () =>
      outerScope.withNames(this.ownTypeParameters, this),
    );
    const outer = this.outerTypeParameters();
    this.typeParameters = outer.length > 0 ? this.ownTypeParameters.concat(outer) : this.ownTypeParameters;
    this.type = classType(
      this,
      this.typeParameters.map((parameter) => invariant(parameter.type)),
    );
    this.receiver = { owner: this, label: this.name, type: this.type };
    this.inheritance = new Supertypes(this, enumType);
    this.staticScope = outerScope.child(this);
    this.staticScope.staticsOf = this;
    this.constructorScope = this.staticScope.withNames(this.ownTypeParameters);
    this.memberScope = this.constructorScope.withReceiver(this.receiver);
    outerScope.unit.bindings.symbols.set(declaration, this);
    outerScope.unit.bindings.classes.push(this);
  }

  private outerTypeParameters(): readonly TypeParameterSymbol[] {
    if (this.owner) return this.has('inner') ? this.owner.typeParameters : NONE;
    if (!this.local) return NONE;
    const inSight = this.outerScope.levels().flatMap((level) => level.symbols);
    return inSight.filter((symbol) => symbol.kind === 'typeParameter');
  }

  get modality(): Modality {
    if (this.has('sealed')) return 'sealed';
    if (this.classKind === 'interface' || this.has('abstract')) return 'abstract';
    return this.has('open') ? 'open' : 'final';
  }

  get supertypes(): readonly ClassType[] {
    return this.inheritance.acyclic;
  }

  get hasUnknownSupertype(): boolean {
    return this.inheritance.hasUnknown;
  }

  get constructors(): readonly FunctionSymbol[] {
    return (this.cachedConstructors ??= declareConstructors(this));
  }

  get enumEntries(): readonly VariableSymbol[] {
    return (this.cachedEntries ??= this.declaration.enumEntries.map((entry) => declareEnumEntry(entry, this)));
  }

  get members(): ReadonlyMap<string, readonly CallableSymbol[]> {
    return (this.cachedMembers ??= this.declareMembers());
  }

  private declareMembers(): ReadonlyMap<string, readonly CallableSymbol[]> {
    const properties = (this.declaration.primaryConstructor?.parameters ?? NONE)
      .filter((parameter) => parameter.binding)
      .map((parameter) => declareConstructorProperty(parameter, this.constructorScope, this));
    const all: CallableSymbol[] = [...properties, ...this.enumEntries];
    for (const member of this.declaration.members) {
      if (member.kind === 'function') all.push(new DeclaredFunction(member, this.memberScope, this));
      if (member.kind === 'property') all.push(new DeclaredProperty(member, this.memberScope, this));
    }
    if (this.has('data') && this.classKind === 'class') all.push(...dataClassMembers(this, properties));
    if (this.classKind === 'enum') all.push(...enumMembers(this));
    if (all.length === 0) return NO_NAMES;
    const members = new Map<string, CallableSymbol[]>();
    for (const symbol of all) addByName(members, symbol);
    return members;
  }

  get nested(): ReadonlyMap<string, ClassSymbol | TypeAliasSymbol> {
    if (this.cachedNested) return this.cachedNested;
    if (!this.declaration.members.some(isNestedDeclaration)) return (this.cachedNested = NO_NAMES);
    const nested = (this.cachedNested = new Map<string, ClassSymbol | TypeAliasSymbol>());
    for (const member of this.declaration.members) {
      if (!isNestedDeclaration(member)) continue;
      const scope = hasModifier(member, 'inner') ? this.memberScope : this.nestedScope();
      const symbol =
        member.kind === 'class' ? new DeclaredClass(member, scope, this) : new DeclaredTypeAlias(member, scope, this);
      if (!nested.has(symbol.name)) nested.set(symbol.name, symbol);
    }
    return nested;
  }

  /** Makes the symbols that are otherwise made on first use, so that every declaration in the class has one. */
  declareAll(): void {
    void [this.supertypes, this.constructors, this.members, this.nested];
  }

  private nestedScope(): Scope {
    return this.staticScope.withReceiver(this.receiver, this.classKind === 'object' ? undefined : 'outer');
  }

  get companion(): ClassSymbol | undefined {
    if (this.nested.size === 0) return undefined;
    for (const symbol of this.nested.values()) if (symbol.kind === 'class' && symbol.has('companion')) return symbol;
    return undefined;
  }

  get sealedSubclasses(): readonly ClassSymbol[] {
    if (this.modality !== 'sealed') return [];
    if (this.source.origin === 'user') return subclassesIn(this.outerScope.unit.imports).get(this) ?? [];
    return withNestedClasses(this).filter((symbol) => symbol.supertypes.some((type) => type.symbol === this));
  }
}

/** The direct subclasses, among a file's classes that are not local, of each class. */
const subclassesIn = remembered((file: Imports): ReadonlyMap<ClassSymbol, readonly ClassSymbol[]> => {
  const table = new Map<ClassSymbol, ClassSymbol[]>();
  const add = (subclass: ClassSymbol): void => {
    for (const { symbol } of subclass.supertypes) {
      const known = table.get(symbol);
      if (known) known.push(subclass);
      else table.set(symbol, [subclass]);
    }
    for (const inner of subclass.nested.values()) if (inner.kind === 'class') add(inner);
  };
  file.ownClasses().forEach(add);
  return table;
});

function withNestedClasses(symbol: ClassSymbol): ClassSymbol[] {
  const nested = [...symbol.nested.values()].filter((inner) => inner.kind === 'class');
  return [symbol, ...nested.flatMap(withNestedClasses)];
}

function classKindOf(declaration: ClassDeclaration): ClassKind {
  if (declaration.keyword.keyword === 'interface') return 'interface';
  if (declaration.keyword.keyword !== 'class') return declaration.name.text ? 'object' : 'anonymous';
  if (hasModifier(declaration, 'enum')) return 'enum';
  return hasModifier(declaration, 'annotation') ? 'annotation' : 'class';
}
