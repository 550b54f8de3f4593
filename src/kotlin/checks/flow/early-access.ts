/** Parameters, enum entries and enum companions that are used before they exist. */
import type { Node } from '../../syntax/ast';
import type { ClassSymbol } from '../../types/symbol';
import type { CallRule } from '../call-rule';
import { isBoundary } from '../inlining';
import type { CheckContext } from '../rule';

/** The member of the enum in which the current node runs while the entries are being made, if it does. */
function entryPhaseMember(owner: ClassSymbol | undefined, context: CheckContext): Node | undefined {
  const { ancestors } = context;
  const index = owner?.classKind === 'enum' ? ancestors.indexOf(owner.declaration) : -1;
  if (index < 0) return undefined;
  for (let inner = index + 1; inner < ancestors.length; inner++) {
    if (ancestors[inner - 1].kind !== 'enumEntry' && isBoundary(inner, context)) return undefined;
  }
  return ancestors[index + 1];
}

export const earlyAccess: CallRule = ({ symbol, at }, _node, context) => {
  const { declaration, owner, name } = symbol;
  const { ancestors, reporter } = context;
  if (symbol.source.origin !== 'user') return;
  if (symbol.kind === 'variable' && symbol.variableKind === 'parameter' && declaration) {
    if (at.start >= declaration.end || !ancestors.some(({ kind }) => kind === 'parameter')) return;
    const message = `\`${name}\` has no value yet: a default can use only the parameters before it.`;
    reporter.error('UNINITIALIZED_PARAMETER', at, message);
  } else if (declaration?.kind === 'enumEntry') {
    const member = entryPhaseMember(owner, context);
    if (!member || (member.kind === 'enumEntry' && member.start > declaration.start)) return;
    reporter.error(
      'UNINITIALIZED_ENUM_ENTRY',
      at,
      `\`${name}\` does not exist yet: entries are made from top to bottom.`,
    );
  } else if (owner?.has('companion')) {
    const member = entryPhaseMember(owner.owner, context);
    if (!member || member.kind === 'constructor') return;
    const message = `\`${name}\` is in the companion object, which is made only after all the entries.`;
    reporter.error('UNINITIALIZED_ENUM_COMPANION', at, message);
  }
};
