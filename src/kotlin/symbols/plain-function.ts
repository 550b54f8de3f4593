import type { Modified } from '../syntax/ast';
import { NONE } from '../syntax/lists';
import type {
  ClassSymbol,
  FunctionKind,
  FunctionSymbol,
  TypeParameterSymbol,
  VariableSymbol,
  Visibility,
} from '../types/symbol';
import type { Type } from '../types/type';
import { Declared } from './declared';
import type { Scope } from './scope';

export interface FunctionOptions {
  name: string;
  functionKind: FunctionKind;
  scope: Scope;
  returnType: Type | (() => Type);
  parameters?: readonly VariableSymbol[];
  typeParameters?: readonly TypeParameterSymbol[];
  declaration?: FunctionSymbol['declaration'];
  header?: Modified;
  owner?: ClassSymbol;
  /** When none is written. */
  visibility?: Visibility;
  static?: boolean;
}

/** A function that no `fun` with a name declares: a constructor, a lambda or a generated member. */
export class PlainFunction extends Declared implements FunctionSymbol {
  readonly kind = 'function';
  readonly modality = 'final';
  readonly functionKind: FunctionKind;
  readonly declaration: FunctionSymbol['declaration'];
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly static: boolean;
  parameters: readonly VariableSymbol[];
  receiverType: Type | undefined;
  private readonly defaultVisibility: Visibility;
  private result: Type | (() => Type);

  constructor(options: FunctionOptions) {
    super(options.name, options.header, options.scope, options.owner);
    this.functionKind = options.functionKind;
    this.declaration = options.declaration;
    this.typeParameters = options.typeParameters ?? NONE;
    this.parameters = options.parameters ?? NONE;
    this.static = !!options.static;
    this.defaultVisibility = options.visibility ?? 'public';
    this.result = options.returnType;
  }

  override get visibility(): Visibility {
    return this.writtenVisibility ?? this.defaultVisibility;
  }

  get returnType(): Type {
    if (typeof this.result === 'function') this.result = this.result();
    return this.result;
  }

  set returnType(type: Type) {
    this.result = type;
  }
}
