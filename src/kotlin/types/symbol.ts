/** Declarations as types see them. `symbols/` builds them from the tree; most fields are computed on first use. */
import type * as ast from '../syntax/ast';
import type { Memorable } from './remembered';
import type { ClassType, ParameterType, Type, Variance } from './type';

export type Visibility = 'public' | 'internal' | 'protected' | 'private' | 'local';
export type Modality = 'final' | 'open' | 'abstract' | 'sealed';

/** The text that a declaration's spans point into. */
export interface Source {
  readonly origin: 'user' | 'kotlin' | 'java';
  readonly packageName: string;
  readonly text: string;
}

interface Declared extends Memorable {
  readonly name: string;
  readonly source: Source;
  /** The class that it is a direct member of. */
  readonly owner: ClassSymbol | undefined;
  readonly visibility: Visibility;
  /** Whether the modifier is written on it, or implied for a generated member. */
  has(modifier: string): boolean;
  /** Its annotation with this simple name. */
  annotation(name: string): ast.Annotation | undefined;
}

export interface TypeParameterSymbol extends Memorable {
  readonly kind: 'typeParameter';
  readonly name: string;
  readonly declaration: ast.TypeParameter | undefined;
  readonly container: ClassSymbol | TypeAliasSymbol | FunctionSymbol | VariableSymbol;
  readonly variance: Variance;
  readonly reified: boolean;
  /** Never empty: `Any?` when none is written. */
  readonly bounds: readonly Type[];
  readonly type: ParameterType;
}

export type ClassKind = 'class' | 'interface' | 'object' | 'enum' | 'annotation' | 'anonymous';

export interface ClassSymbol extends Declared {
  readonly kind: 'class';
  /** Such as `kotlin.collections.Map.Entry`. */
  readonly qualifiedName: string;
  readonly classKind: ClassKind;
  readonly declaration: ast.ClassDeclaration;
  readonly modality: Modality;
  /** Declared in a body, or nested in a class that is. */
  readonly local: boolean;
  /** Its own parameters, then those that an inner or local class takes from around it. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly ownTypeParameters: readonly TypeParameterSymbol[];
  /** The type of `this`. */
  readonly type: ClassType;
  /** Direct supertypes, implicit ones included. Unresolved and cyclic ones are left out. */
  readonly supertypes: readonly ClassType[];
  /** A direct or indirect supertype is unsupported, so members may be missing. */
  readonly hasUnknownSupertype: boolean;
  readonly constructors: readonly FunctionSymbol[];
  /** Its own functions and properties by name, generated ones (`copy`, `component1`, `values`) included. */
  readonly members: ReadonlyMap<string, readonly CallableSymbol[]>;
  readonly nested: ReadonlyMap<string, ClassSymbol | TypeAliasSymbol>;
  readonly companion: ClassSymbol | undefined;
  readonly enumEntries: readonly VariableSymbol[];
  /** Direct subclasses of a sealed class. */
  readonly sealedSubclasses: readonly ClassSymbol[];
}

export interface TypeAliasSymbol extends Declared {
  readonly kind: 'typeAlias';
  readonly declaration: ast.TypeAliasDeclaration;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly expansion: Type;
}

interface Callable extends Declared {
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** The type that an extension extends. */
  readonly receiverType: Type | undefined;
  readonly contextParameters?: readonly VariableSymbol[];
  readonly modality: Modality;
  /** Needs no instance of `owner`: a Java static, an enum entry, `values()`. */
  readonly static: boolean;
}

/**
 * `generated` is a data class's or an enum's member, or a function type's `invoke`.
 * `samConstructor` is `Runnable { }`.
 */
export type FunctionKind = 'function' | 'constructor' | 'lambda' | 'generated' | 'samConstructor';

export interface FunctionSymbol extends Callable {
  readonly kind: 'function';
  readonly functionKind: FunctionKind;
  /** Absent for a generated function and for an implicit constructor. */
  readonly declaration: ast.FunctionDeclaration | ast.ConstructorDeclaration | ast.Lambda | undefined;
  readonly parameters: readonly VariableSymbol[];
  readonly returnType: Type;
}

/** `javaProperty` is a Java getter read as a property; `field` is the backing field in an accessor. */
export type VariableKind = 'property' | 'local' | 'parameter' | 'enumEntry' | 'field' | 'javaProperty';

export interface VariableSymbol extends Callable {
  readonly kind: 'variable';
  readonly variableKind: VariableKind;
  /** A constructor's `val` gives two symbols with one declaration: the parameter and the property. */
  readonly declaration: ast.PropertyDeclaration | ast.Parameter | ast.DestructuringEntry | ast.EnumEntry | undefined;
  readonly mutable: boolean;
  /** The type of a read: an array for a `vararg` parameter. */
  readonly type: Type;
  /** The type of one argument of a `vararg` parameter. */
  readonly varargElement: Type | undefined;
  /** A parameter with a default value of its own. */
  readonly hasDefault: boolean;
  /** The property of a `field`, or the getter of a `javaProperty`. */
  readonly backing: CallableSymbol | undefined;
}

export type CallableSymbol = FunctionSymbol | VariableSymbol;
export type ClassifierSymbol = ClassSymbol | TypeAliasSymbol | TypeParameterSymbol;
export type KotlinSymbol = CallableSymbol | ClassifierSymbol;

/** What `this` may mean: a class's instance, or the receiver of an extension or lambda. */
export interface ImplicitReceiver extends Memorable {
  readonly owner: ClassSymbol | CallableSymbol;
  readonly label: string | undefined;
  readonly type: Type;
}

export function isConstructor(symbol: KotlinSymbol): symbol is FunctionSymbol & { functionKind: 'constructor' } {
  return symbol.kind === 'function' && symbol.functionKind === 'constructor';
}
