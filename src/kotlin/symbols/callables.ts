/** Symbols for the functions and properties that source declares. */
import type * as ast from '../syntax/ast';
import { unitType } from '../types/builtins';
import type {
  CallableSymbol,
  ClassSymbol,
  FunctionSymbol,
  ImplicitReceiver,
  Modality,
  TypeParameterSymbol,
  VariableSymbol,
  Visibility,
} from '../types/symbol';
import { ERROR_TYPE, RECURSIVE_TYPE, type Type } from '../types/type';
import { Declared } from './declared';
import { overriddenBy } from './members';
import { resolveType } from './resolve-type';
import type { Scope } from './scope';
import { declareTypeParameters } from './type-parameter';
import { declareParameter } from './variables';

type TypeInference = (symbol: DeclaredFunction | DeclaredProperty) => Type;

let inferType: TypeInference = () => ERROR_TYPE;

/** A type that is not written comes from the body, which only `infer/` can read. */
export function installTypeInference(inference: TypeInference): void {
  inferType = inference;
}

abstract class DeclaredCallable<Node extends ast.FunctionDeclaration | ast.PropertyDeclaration> extends Declared {
  readonly typeParameters: readonly TypeParameterSymbol[];
  /** Its type parameters in front of the scope around it. */
  readonly signatureScope: Scope;
  readonly static = this.has('static');
  /** Its type is being inferred from its body, so asking for that type is a cycle. */
  inferring = false;
  private cachedType: Type | undefined;
  private cachedReceiver: ImplicitReceiver | undefined;
  private cachedContexts: readonly VariableSymbol[] | undefined;
  private cachedVisibility: Visibility | undefined;

  constructor(
    readonly declaration: Node,
    outerScope: Scope,
    owner: ClassSymbol | undefined,
  ) {
    super(declaration.name.text, declaration, outerScope, owner);
    this.typeParameters = declareTypeParameters(declaration, this.self, outerScope, () => this.signatureScope);
    this.signatureScope = outerScope.withNames(this.typeParameters, this.self);
    outerScope.unit.bindings.symbols.set(declaration, this.self);
  }

  private get self(): DeclaredFunction | DeclaredProperty {
    return this as unknown as DeclaredFunction | DeclaredProperty;
  }

  protected abstract get hasBody(): boolean;

  /** The type, unless it has to be inferred. */
  abstract get writtenType(): Type | undefined;

  /** What `this` means in the body of an extension. */
  get receiver(): ImplicitReceiver | undefined {
    if (this.cachedReceiver) return this.cachedReceiver;
    const ref = this.declaration.receiver;
    if (!ref) return undefined;
    return (this.cachedReceiver = {
      owner: this.self,
      label: this.name,
      type: resolveType(ref, this.signatureScope),
    });
  }

  get contextParameters(): readonly VariableSymbol[] | undefined {
    return (this.cachedContexts ??= this.declaration.contextParameters?.map((p) =>
      declareParameter(p, this.signatureScope),
    ));
  }

  get receiverType(): Type | undefined {
    return this.receiver?.type;
  }

  override get visibility(): Visibility {
    if (this.cachedVisibility) return this.cachedVisibility;
    this.cachedVisibility = super.visibility;
    if (this.has('override') && !this.writtenVisibility) this.cachedVisibility = widestVisibility(this.self);
    return this.cachedVisibility;
  }

  get modality(): Modality {
    if (!this.owner || this.has('final')) return 'final';
    if (this.has('abstract')) return 'abstract';
    // The library's index says `open` where it has left out a body.
    if (this.has('open') && (this.owner.classKind !== 'interface' || this.source.origin !== 'user')) return 'open';
    if (this.owner.classKind !== 'interface') return this.has('override') ? 'open' : 'final';
    if (this.has('private') || this.static) return 'final';
    return this.hasBody ? 'open' : 'abstract';
  }

  protected get resultType(): Type {
    if (this.cachedType) return this.cachedType;
    if (this.inferring) return RECURSIVE_TYPE;
    return (this.cachedType = this.writtenType ?? inferType(this.self));
  }
}

function widestVisibility(symbol: CallableSymbol): Visibility {
  const inherited = overriddenBy(symbol).map((member) => member.symbol.visibility);
  return inherited.includes('public')
    ? 'public'
    : (inherited.find((visibility) => visibility !== 'private') ?? 'public');
}

export class DeclaredFunction extends DeclaredCallable<ast.FunctionDeclaration> implements FunctionSymbol {
  readonly kind = 'function';
  readonly functionKind = 'function';
  private cachedParameters: readonly VariableSymbol[] | undefined;

  get parameters(): readonly VariableSymbol[] {
    return (this.cachedParameters ??= this.declaration.parameters.map((p) => declareParameter(p, this.signatureScope)));
  }

  get returnType(): Type {
    return this.resultType;
  }

  get writtenType(): Type | undefined {
    const { returnType, body } = this.declaration;
    if (returnType) return resolveType(returnType, this.signatureScope);
    return !body || body.kind === 'block' ? unitType() : undefined;
  }

  protected get hasBody(): boolean {
    return !!this.declaration.body;
  }
}

/** A member or top-level property. */
export class DeclaredProperty extends DeclaredCallable<ast.PropertyDeclaration> implements VariableSymbol {
  readonly kind = 'variable';
  readonly variableKind = 'property';
  readonly mutable = this.declaration.binding.keyword === 'var';
  readonly varargElement = undefined;
  readonly hasDefault = false;
  readonly backing = undefined;

  get type(): Type {
    return this.resultType;
  }

  get writtenType(): Type | undefined {
    const ref =
      this.declaration.type ?? (this.declaration.initializer ? undefined : this.declaration.getter?.returnType);
    return ref && resolveType(ref, this.signatureScope);
  }

  protected get hasBody(): boolean {
    const { getter, setter, initializer, delegate } = this.declaration;
    return !!(getter?.body ?? setter?.body ?? initializer ?? delegate);
  }
}
