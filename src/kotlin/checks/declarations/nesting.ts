/** Which kinds of declaration may stand in a function, in an inner class or in an interface. */
import type * as ast from '../../syntax/ast';
import type { ClassSymbol } from '../../types/symbol';
import { parentOf, type CheckContext, type Rule } from '../rule';
import { classHeader, findModifier, forClasses } from './declared';

function checkPlace(symbol: ClassSymbol, { reporter }: CheckContext): void {
  const { owner, classKind, local } = symbol;
  if (!owner && !local) return;
  const at = classHeader(symbol);
  if (classKind === 'anonymous' || (local && symbol.has('companion'))) return;
  if (local && classKind === 'object') {
    reporter.error(
      'LOCAL_OBJECT_NOT_ALLOWED',
      at,
      'A named object cannot be local. Write `val name = object { ... }`.',
    );
  } else if (owner && !symbol.has('inner') && (owner.local || owner.has('inner'))) {
    reporter.error('NESTED_CLASS_NOT_ALLOWED', at, 'Only an `inner class` can be declared in an inner or local class.');
  } else if (local && classKind === 'interface') {
    reporter.error(
      'LOCAL_INTERFACE_NOT_ALLOWED',
      at,
      'An interface cannot be declared in a function. Move it to the top level.',
    );
  }
  if (local && classKind === 'annotation')
    reporter.error('LOCAL_ANNOTATION_CLASS_ERROR', at, 'An annotation class cannot be local.');
}

function checkCompanions({ members }: ast.ClassDeclaration, { reporter }: CheckContext): void {
  const companions = members.flatMap((member) => (member.kind === 'class' && findModifier(member, 'companion')) || []);
  for (const extra of companions.slice(1))
    reporter.error('MANY_COMPANION_OBJECTS', extra, 'A class can have only one companion object.');
}

export const nesting: Rule = {
  ...forClasses((symbol, context) => {
    checkPlace(symbol, context);
    if (symbol.nested.size > 0) checkCompanions(symbol.declaration, context);
  }),
  initializer({ start, body }, context) {
    const owner = parentOf(context);
    if (owner?.kind !== 'class' || owner.keyword.keyword !== 'interface') return;
    const at = { start, end: body.start };
    context.reporter.error(
      'ANONYMOUS_INITIALIZER_IN_INTERFACE',
      at,
      'An interface has no constructor, so it cannot have `init`.',
    );
  },
};
