/** A function has a body unless it is abstract or external. */
import { hasModifier } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import type { ClassSymbol } from '../../types/symbol';
import type { CheckContext, Rule } from '../rule';
import { canHaveAbstractMembers, describeClass, findModifier, isOverridable } from './declared';

function checkMember(node: ast.FunctionDeclaration, owner: ClassSymbol, { reporter }: CheckContext): void {
  const name = `\`${node.name.text}\``;
  const abstract = findModifier(node, 'abstract');
  if (abstract && !canHaveAbstractMembers(owner) && owner.classKind !== 'anonymous') {
    reporter.error(
      'ABSTRACT_FUNCTION_IN_NON_ABSTRACT_CLASS',
      abstract,
      `${describeClass(owner)} is not abstract, so it cannot have an abstract function.`,
    );
  }
  if (abstract && node.body)
    reporter.error('ABSTRACT_FUNCTION_WITH_BODY', abstract, `${name} is abstract, so it cannot have a body.`);
  if (node.body) return;
  const hidden = findModifier(node, 'private');
  if (owner.classKind !== 'interface') {
    if (!abstract)
      reporter.error(
        'NON_ABSTRACT_FUNCTION_WITH_NO_BODY',
        node.name,
        `${name} needs a body, or the modifier \`abstract\`.`,
      );
  } else if (hidden) {
    reporter.error(
      'PRIVATE_FUNCTION_WITH_NO_BODY',
      hidden,
      `${name} is private, so nothing could implement it. It needs a body.`,
    );
  }
}

function checkExternal(
  node: ast.FunctionDeclaration,
  owner: ClassSymbol | undefined,
  keyword: ast.Modifier,
  { reporter }: CheckContext,
): void {
  if (owner?.classKind === 'interface') {
    reporter.error('EXTERNAL_DECLARATION_IN_INTERFACE', keyword, 'A member of an interface cannot be `external`.');
  } else if (hasModifier(node, 'abstract')) {
    reporter.error('EXTERNAL_DECLARATION_CANNOT_BE_ABSTRACT', keyword, 'An `external` function cannot be abstract.');
  }
  if (node.body)
    reporter.error('EXTERNAL_DECLARATION_CANNOT_HAVE_BODY', keyword, 'An `external` function cannot have a body.');
}

export const functionBodies: Rule = {
  function(node, context) {
    const { semantics, reporter } = context;
    const found = semantics.symbols.get(node);
    const symbol = found?.kind === 'function' ? found : undefined;
    const external = findModifier(node, 'external');
    if (external) {
      checkExternal(node, symbol?.owner, external, context);
    } else if (symbol?.owner) {
      checkMember(node, symbol.owner, context);
    } else if (!node.body && !findModifier(node, 'abstract', 'expect')) {
      reporter.error('NON_MEMBER_FUNCTION_NO_BODY', node.name, 'This function needs a body.');
    }
    const tailrec = findModifier(node, 'tailrec');
    if (tailrec && symbol && isOverridable(symbol)) {
      reporter.error(
        'TAILREC_ON_VIRTUAL_MEMBER_ERROR',
        tailrec,
        'A function that can be overridden cannot be `tailrec`.',
      );
    }
  },
};
