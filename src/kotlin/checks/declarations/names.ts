/** Names that no declaration may have. */
import type * as ast from '../../syntax/ast';
import type { CheckContext, Rule } from '../rule';

/** Where `_` means "I do not need this". */
function mayBeUnnamed(node: ast.Node, { ancestors }: CheckContext): boolean {
  if (node.kind !== 'parameter') return node.kind === 'destructuringEntry';
  const [grandparent, parent] = ancestors.slice(-2);
  const { kind } = parent;
  return (
    ('contextParameters' in parent && !!parent.contextParameters?.includes(node)) ||
    kind === 'lambda' ||
    kind === 'catch' ||
    kind === 'for' ||
    kind === 'accessor' ||
    grandparent.kind === 'anonymousFunction'
  );
}

function checkName(node: ast.Node & { name: ast.Identifier }, context: CheckContext): void {
  const { name } = node;
  const { reporter, text, ancestors } = context;
  if (text[name.start] === '`') {
    if (/[.;[\]/<>:\\]/.test(name.text))
      reporter.error('INVALID_CHARACTERS', name, 'The JVM does not allow `. ; [ ] / < > : \\` in a name.');
  } else if (name.text[0] === '_' && /^_+$/.test(name.text) && !(name.text === '_' && mayBeUnnamed(node, context))) {
    const isLocal =
      name.text === '_' && node.kind === 'property' && ['block', 'when'].includes(ancestors[ancestors.length - 1].kind);
    reporter.error(
      isLocal ? 'UNSUPPORTED_FEATURE' : 'UNDERSCORE_IS_RESERVED',
      name,
      'A name cannot be made of underscores alone.',
    );
  }
}

export const names: Rule = {
  class: checkName,
  enumEntry(node, context) {
    checkName(node, context);
    if (node.name.text !== 'entries') return;
    context.reporter.error(
      'DECLARATION_OF_ENUM_ENTRY_ENTRIES_ERROR',
      node.name,
      'Every enum already has an `entries`.',
    );
  },
  function: checkName,
  property: checkName,
  parameter: checkName,
  typeParameter: checkName,
  typeAlias: checkName,
  destructuringEntry: checkName,
};
