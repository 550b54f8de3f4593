/** Which properties may store a value, and which need a type or accessors instead. */
import { hasModifier } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import { hasBackingField } from '../backing-field';
import type { CheckContext, Rule } from '../rule';
import { canHaveAbstractMembers, describeClass, findModifier } from './declared';

function checkLocal(node: ast.PropertyDeclaration, { reporter, ancestors }: CheckContext): void {
  if (node.receiver)
    reporter.error('LOCAL_EXTENSION_PROPERTY', node.receiver, 'An extension property cannot be local.');
  const delegate = ancestors.at(-1)?.kind === 'when' ? undefined : node.delegate;
  if (node.type || node.initializer || delegate || hasModifier(node, 'lateinit')) return;
  reporter.error('VARIABLE_WITH_NO_TYPE_NO_INITIALIZER', node.name, 'A variable needs a type or a value.');
}

function checkAbstract(node: ast.PropertyDeclaration, owner: ClassSymbol, { reporter }: CheckContext): void {
  const keyword = findModifier(node, 'abstract');
  if (keyword && !canHaveAbstractMembers(owner) && owner.classKind !== 'anonymous') {
    const message = `${describeClass(owner)} is not abstract, so it cannot have an abstract property.`;
    return reporter.error('ABSTRACT_PROPERTY_IN_NON_ABSTRACT_CLASS', keyword, message);
  }
  const forbid = (code: string, part: ast.Span | undefined, what: string): void =>
    part && reporter.error(code, part, `An abstract property cannot have ${what}.`);
  forbid('ABSTRACT_PROPERTY_WITH_INITIALIZER', node.initializer, 'a value');
  forbid('ABSTRACT_DELEGATED_PROPERTY', node.delegate, 'a delegate');
  forbid('ABSTRACT_PROPERTY_WITH_GETTER', node.getter?.body && node.getter, 'a getter');
  forbid('ABSTRACT_PROPERTY_WITH_SETTER', node.setter?.body && node.setter, 'a setter');
  if (!node.type && !node.initializer && !node.delegate && !node.getter?.body) {
    reporter.error('ABSTRACT_PROPERTY_WITHOUT_TYPE', node.name, 'An abstract property needs a type.');
  }
}

function checkInInterface(node: ast.PropertyDeclaration, { semantics, reporter }: CheckContext): void {
  const message = 'An interface cannot store a value. Give the property a getter, or leave it abstract.';
  if (node.initializer) reporter.error('PROPERTY_INITIALIZER_IN_INTERFACE', node.initializer, message);
  else if (node.delegate) reporter.error('DELEGATED_PROPERTY_IN_INTERFACE', node.delegate, message);
  else if (!node.receiver && hasBackingField(node, semantics))
    reporter.error('BACKING_FIELD_IN_INTERFACE', node.name, message);
}

function checkStorage(node: ast.PropertyDeclaration, { semantics, reporter }: CheckContext): void {
  if (node.initializer && !hasBackingField(node, semantics)) {
    reporter.error(
      'PROPERTY_INITIALIZER_NO_BACKING_FIELD',
      node.initializer,
      'No accessor uses `field`, so there is nowhere to store this value.',
    );
  } else if (node.initializer && node.receiver) {
    reporter.error(
      'EXTENSION_PROPERTY_WITH_BACKING_FIELD',
      node.initializer,
      'An extension cannot store a value in its receiver. Give it a getter.',
    );
  }
}

function checkComplete(node: ast.PropertyDeclaration, { semantics, reporter }: CheckContext): void {
  if (node.initializer || node.delegate || hasModifier(node, 'lateinit')) return;
  const { getter, setter, binding } = node;
  if (node.receiver && (!getter?.body || (binding.keyword === 'var' && !setter?.body))) {
    const message = `An extension cannot store a value, so it needs a getter${binding.keyword === 'var' ? ' and a setter' : ''}.`;
    reporter.error('EXTENSION_PROPERTY_MUST_HAVE_ACCESSORS_OR_BE_ABSTRACT', node.name, message);
  } else if (!node.type && !getter?.returnType && getter?.body?.kind === 'block' && !hasBackingField(node, semantics)) {
    reporter.error(
      'PROPERTY_WITH_NO_TYPE_NO_INITIALIZER',
      node.name,
      'This property needs a type, since its getter has a block body.',
    );
  }
}

function checkProperty(
  node: ast.PropertyDeclaration,
  { owner, modality }: VariableSymbol,
  context: CheckContext,
): void {
  const inInterface = owner?.classKind === 'interface';
  const hasAccessors = !!(node.getter?.body ?? node.setter?.body);
  const isBare = !hasAccessors && !node.initializer && !node.delegate;
  const hidden = findModifier(node, 'private');
  if (inInterface && hidden && !hasAccessors && !node.delegate) {
    const message = 'Nothing could implement a private property of an interface. It needs a getter.';
    context.reporter.error('PRIVATE_PROPERTY_IN_INTERFACE', hidden, message);
  }
  if (owner && (modality === 'abstract' || (inInterface && isBare))) return checkAbstract(node, owner, context);
  if (inInterface) checkInInterface(node, context);
  else checkStorage(node, context);
  checkComplete(node, context);
}

export const properties: Rule = {
  property(node, context) {
    const symbol = context.semantics.symbols.get(node);
    if (symbol?.kind !== 'variable' || !node.name.text || node.explicitField) return;
    if (symbol.variableKind === 'local') checkLocal(node, context);
    else checkProperty(node, symbol, context);
  },
  destructuring(node, { reporter }) {
    if (!node.initializer)
      reporter.error(
        'INITIALIZER_REQUIRED_FOR_DESTRUCTURING_DECLARATION',
        node,
        'There is no value here to take apart.',
      );
  },
};
