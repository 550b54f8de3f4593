/** The members and constructors that a class has without a `fun` or `val` of their own. */
import type * as ast from '../syntax/ast';
import { builtinType, stringType } from '../types/builtins';
import type { CallableSymbol, FunctionSymbol, VariableSymbol, Visibility } from '../types/symbol';
import type { DeclaredClass } from './class';
import { modifiersOnly } from './declared';
import { PlainFunction } from './plain-function';
import { PlainVariable, declareParameter } from './variables';

export function declareConstructors(owner: DeclaredClass): FunctionSymbol[] {
  const { declaration, classKind, constructorScope: scope } = owner;
  const written = declaration.members.filter((member) => member.kind === 'constructor');
  const declarations: (ast.ConstructorDeclaration | undefined)[] = written;
  if (declaration.primaryConstructor) declarations.unshift(declaration.primaryConstructor);
  const getsDefault = classKind !== 'interface' && owner.source.origin !== 'java';
  if (declarations.length === 0 && getsDefault) declarations.push(undefined);
  return declarations.map((constructor) => {
    const symbol = new PlainFunction({
      name: owner.name,
      functionKind: 'constructor',
      scope,
      owner,
      declaration: constructor,
      header: constructor,
      visibility: constructorVisibility(owner),
      typeParameters: owner.ownTypeParameters,
      parameters: constructor?.parameters.map((parameter) => declareParameter(parameter, scope)),
      returnType: () => owner.type,
    });
    if (constructor) scope.unit.bindings.symbols.set(constructor, symbol);
    return symbol;
  });
}

function constructorVisibility(owner: DeclaredClass): Visibility {
  if (owner.classKind === 'enum' || owner.classKind === 'object') return 'private';
  return owner.modality === 'sealed' ? 'protected' : 'public';
}

export function dataClassMembers(owner: DeclaredClass, properties: readonly VariableSymbol[]): FunctionSymbol[] {
  const scope = owner.memberScope;
  const components = properties.map(
    (property, i) =>
      new PlainFunction({
        functionKind: 'generated',
        scope,
        owner,
        name: `component${i + 1}`,
        header: modifiersOnly('operator'),
        visibility: property.has('private') ? 'private' : 'public',
        returnType: () => property.type,
      }),
  );
  const parameters = properties.map(
    (property) =>
      new PlainVariable({
        name: property.name,
        variableKind: 'parameter',
        scope: owner.memberScope,
        hasDefault: true,
        type: () => property.type,
      }),
  );
  return [
    ...components,
    new PlainFunction({
      functionKind: 'generated',
      scope,
      owner,
      name: 'copy',
      parameters,
      returnType: () => owner.type,
    }),
  ];
}

export function enumMembers(owner: DeclaredClass): CallableSymbol[] {
  const common = { scope: owner.staticScope, owner, static: true };
  const value = new PlainVariable({ name: 'value', variableKind: 'parameter', scope: common.scope, type: stringType });
  const generated = { ...common, functionKind: 'generated' } as const;
  return [
    new PlainFunction({ ...generated, name: 'values', returnType: () => builtinType('kotlin.Array', owner.type) }),
    new PlainFunction({ ...generated, name: 'valueOf', parameters: [value], returnType: () => owner.type }),
    new PlainVariable({
      ...common,
      name: 'entries',
      variableKind: 'property',
      type: () => builtinType('kotlin.enums.EnumEntries', owner.type),
    }),
  ];
}

export function declareEnumEntry(declaration: ast.EnumEntry, owner: DeclaredClass): VariableSymbol {
  const symbol = new PlainVariable({
    name: declaration.name.text,
    variableKind: 'enumEntry',
    scope: owner.staticScope,
    owner,
    declaration,
    header: declaration,
    static: true,
    type: () => owner.type,
  });
  owner.outerScope.unit.bindings.symbols.set(declaration, symbol);
  return symbol;
}
