/** Who may have a constructor, and which constructor each one has to call. */
import type * as ast from '../../syntax/ast';
import type { ClassSymbol } from '../../types/symbol';
import type { CheckContext } from '../rule';
import { constructorHeader, findModifier, forClasses, writtenSupertypes } from './declared';

function checkAllowed(
  { classKind, modality }: ClassSymbol,
  node: ast.ConstructorDeclaration,
  { reporter }: CheckContext,
): void {
  const at = constructorHeader(node);
  const visibility = findModifier(node, 'public', 'internal', 'protected');
  if (classKind === 'interface') {
    reporter.error('CONSTRUCTOR_IN_INTERFACE', at, 'An interface cannot have a constructor.');
  } else if (classKind === 'object' || classKind === 'anonymous') {
    reporter.error('CONSTRUCTOR_IN_OBJECT', at, 'An object cannot have a constructor.');
  } else if (classKind === 'enum' && visibility) {
    reporter.error(
      'NON_PRIVATE_CONSTRUCTOR_IN_ENUM',
      visibility,
      'The constructor of an enum class is always private.',
    );
  } else if (modality === 'sealed' && visibility && visibility.keyword !== 'protected') {
    const message = 'The constructor of a sealed class must be `protected` or `private`.';
    reporter.error('NON_PRIVATE_OR_PROTECTED_CONSTRUCTOR_IN_SEALED', visibility, message);
  }
}

function delegatesInCycle(start: ast.ConstructorDeclaration, { semantics }: CheckContext): boolean {
  const seen = new Set<ast.ConstructorDeclaration>();
  for (let current = start; current.delegation?.target === 'this';) {
    const call = semantics.calls.get(current.delegation);
    const next = call?.applicable ? call.symbol.declaration : undefined;
    if (next?.kind !== 'constructor') return false;
    if (seen.has(next)) return true;
    seen.add(next);
    current = next;
  }
  return false;
}

function checkDelegation(symbol: ClassSymbol, node: ast.ConstructorDeclaration, context: CheckContext): void {
  const { reporter } = context;
  const { delegation } = node;
  if (delegation && delegatesInCycle(node, context)) {
    reporter.error('CYCLIC_CONSTRUCTOR_DELEGATION_CALL', delegation, 'These constructors call each other in a circle.');
  } else if (symbol.declaration.primaryConstructor && delegation?.target !== 'this') {
    const message = `\`${symbol.name}\` has a primary constructor, so this one must lead to it with \`: this(...)\`.`;
    reporter.error('PRIMARY_CONSTRUCTOR_DELEGATION_CALL_EXPECTED', delegation ?? constructorHeader(node), message);
  }
  if (symbol.classKind === 'enum' && delegation?.target === 'super') {
    reporter.error('DELEGATION_SUPER_CALL_IN_ENUM_CONSTRUCTOR', delegation, 'An enum constructor cannot call `super`.');
  }
}

function checkSuperCalls(symbol: ClassSymbol, hasPrimary: boolean, { reporter }: CheckContext): void {
  const entries = writtenSupertypes(symbol);
  const called = entries.filter(({ entry }) => entry.args);
  for (const { entry } of called) {
    if (symbol.classKind === 'interface') {
      reporter.error(
        'SUPERTYPE_INITIALIZED_IN_INTERFACE',
        entry.type,
        'An interface has no constructor to call another from.',
      );
    } else if (!hasPrimary) {
      const message =
        'This class has no primary constructor. Drop the `()`, and call `super(...)` from its constructors.';
      reporter.error('SUPERTYPE_INITIALIZED_WITHOUT_PRIMARY_CONSTRUCTOR', entry, message);
    }
  }
  if (called.length > 0 || !hasPrimary || symbol.classKind === 'interface' || symbol.classKind === 'enum') return;
  const superclass = symbol.supertypes.find((type) => type.symbol.classKind !== 'interface')?.symbol;
  const uncalled = entries.find(({ type }) => type.kind === 'class' && type.symbol === superclass);
  if (!superclass || !uncalled || superclass.classKind === 'object') return;
  const message = `\`${superclass.name}\` is a class, so its constructor has to be called here: add \`(...)\`.`;
  reporter.error('SUPERTYPE_NOT_INITIALIZED', uncalled.entry.type, message);
}

export const constructors = forClasses((symbol, context) => {
  const { primaryConstructor, members } = symbol.declaration;
  const secondary = members.filter((member) => member.kind === 'constructor');
  if (primaryConstructor) checkAllowed(symbol, primaryConstructor, context);
  for (const node of secondary) {
    checkAllowed(symbol, node, context);
    checkDelegation(symbol, node, context);
  }
  checkSuperCalls(symbol, !!primaryConstructor || secondary.length === 0, context);
});
