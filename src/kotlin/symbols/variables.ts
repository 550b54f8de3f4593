/** Symbols for variables that have no accessors: parameters, locals, enum entries and constructor properties. */
import { hasModifier, type Modified, type Parameter } from '../syntax/ast';
import { NONE } from '../syntax/lists';
import { varargArrayType } from '../types/builtins';
import type { CallableSymbol, ClassSymbol, Modality, VariableKind, VariableSymbol, Visibility } from '../types/symbol';
import { ERROR_TYPE, type Type } from '../types/type';
import { Declared } from './declared';
import { overriddenBy } from './members';
import { resolveType } from './resolve-type';
import type { Scope } from './scope';

export interface VariableOptions {
  name: string;
  variableKind: VariableKind;
  scope: Scope;
  /** For a `vararg`, the type of one element. */
  type: Type | (() => Type);
  declaration?: VariableSymbol['declaration'];
  header?: Modified;
  owner?: ClassSymbol;
  mutable?: boolean;
  vararg?: boolean;
  hasDefault?: boolean;
  static?: boolean;
  backing?: CallableSymbol;
}

export class PlainVariable extends Declared implements VariableSymbol {
  readonly kind = 'variable';
  readonly variableKind: VariableKind;
  readonly declaration: VariableSymbol['declaration'];
  readonly mutable: boolean;
  readonly hasDefault: boolean;
  readonly static: boolean;
  readonly backing: CallableSymbol | undefined;
  readonly typeParameters = NONE;
  readonly receiverType = undefined;
  private readonly vararg: boolean;
  private declaredType: Type | (() => Type);

  constructor(options: VariableOptions) {
    super(options.name, options.header, options.scope, options.owner);
    this.variableKind = options.variableKind;
    this.declaration = options.declaration;
    this.mutable = !!options.mutable;
    this.hasDefault = !!options.hasDefault;
    this.static = !!options.static;
    this.backing = options.backing;
    this.vararg = !!options.vararg;
    this.declaredType = options.type;
  }

  get type(): Type {
    return this.vararg ? varargArrayType(this.elementType) : this.elementType;
  }

  /** Inference inside a builder's lambda settles a type only after its variable has been used. */
  set type(type: Type) {
    this.declaredType = type;
  }

  get varargElement(): Type | undefined {
    return this.vararg ? this.elementType : undefined;
  }

  override get visibility(): Visibility {
    if (!this.owner) return 'local';
    return (
      this.writtenVisibility ??
      (this.has('override') ? overriddenBy(this)[0]?.symbol.visibility : undefined) ??
      'public'
    );
  }

  get modality(): Modality {
    return this.owner && !this.has('final') && (this.has('open') || this.has('override')) ? 'open' : 'final';
  }

  private get elementType(): Type {
    if (typeof this.declaredType === 'function') this.declaredType = this.declaredType();
    return this.declaredType;
  }
}

function parameterOptions(declaration: Parameter, scope: Scope): VariableOptions {
  return {
    name: declaration.name.text,
    variableKind: 'parameter',
    scope,
    declaration,
    header: declaration,
    vararg: hasModifier(declaration, 'vararg'),
    type: () => (declaration.type ? resolveType(declaration.type, scope) : ERROR_TYPE),
  };
}

/** `type` is for a parameter that need not write one, such as a lambda's. */
export function declareParameter(declaration: Parameter, scope: Scope, type?: Type): PlainVariable {
  const options = parameterOptions(declaration, scope);
  options.hasDefault = !!declaration.defaultValue;
  if (type) options.type = type;
  const symbol = new PlainVariable(options);
  scope.unit.bindings.symbols.set(declaration, symbol);
  return symbol;
}

export function declareConstructorProperty(declaration: Parameter, scope: Scope, owner: ClassSymbol): VariableSymbol {
  const mutable = declaration.binding?.keyword === 'var';
  const options = parameterOptions(declaration, scope);
  options.variableKind = 'property';
  options.owner = owner;
  options.mutable = mutable;
  const symbol = new PlainVariable(options);
  scope.unit.bindings.constructorProperties.set(declaration, symbol);
  return symbol;
}
