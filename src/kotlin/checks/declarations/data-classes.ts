/** A data class is its constructor's properties, from which `copy` and `componentN` are generated. */
import { declaredMember, ownMembers } from '../../symbols/members';
import type * as ast from '../../syntax/ast';
import type { ClassSymbol } from '../../types/symbol';
import type { CheckContext } from '../rule';
import { classHeader, findModifier, forClasses } from './declared';
import { inheritsOnlyFromAny, overridesAny, replacedBy, resultFits } from './inherited-slots';
import { quoteMember } from './member-wording';

function checkParameters(symbol: ClassSymbol, { reporter }: CheckContext): void {
  const constructor = symbol.declaration.primaryConstructor;
  if (!constructor?.parameters.length) {
    const message = 'A data class needs at least one property in its constructor. Without data, use a `data object`.';
    return reporter.error('DATA_CLASS_WITHOUT_PARAMETERS', constructor ?? classHeader(symbol), message);
  }
  for (const parameter of constructor.parameters) {
    if (findModifier(parameter, 'vararg'))
      reporter.error('DATA_CLASS_VARARG_PARAMETER', parameter, 'A data class cannot have a `vararg` parameter.');
    if (!parameter.binding)
      reporter.error(
        'DATA_CLASS_NOT_PROPERTY_PARAMETER',
        parameter,
        'Every parameter of a data class must be a `val` or a `var`.',
      );
  }
}

function checkGenerated(symbol: ClassSymbol, keyword: ast.Modifier, { reporter }: CheckContext): void {
  for (const generated of ownMembers(symbol).filter(({ declaration }) => !declaration)) {
    for (const base of replacedBy(generated)) {
      const clash = `The generated \`${generated.name}\` cannot override ${quoteMember(base)}`;
      const { symbol: inherited } = base;
      if (inherited.modality === 'final' || !resultFits(declaredMember(generated), base)) {
        reporter.error('DATA_CLASS_OVERRIDE_CONFLICT', keyword, `${clash}.`);
      } else if (generated.name === 'copy') {
        reporter.error(
          'DATA_CLASS_OVERRIDE_DEFAULT_VALUES',
          keyword,
          `${clash}, since an override cannot have default values.`,
        );
      }
    }
  }
}

function checkObject(symbol: ClassSymbol, { reporter }: CheckContext): void {
  for (const member of ['equals', 'hashCode'].flatMap((name) => symbol.members.get(name) ?? [])) {
    const keyword = member.declaration?.kind === 'function' && findModifier(member.declaration, 'override');
    if (!keyword || !overridesAny(member)) continue;
    reporter.error(
      'DATA_OBJECT_CUSTOM_EQUALS_OR_HASH_CODE',
      keyword,
      `A data object cannot have its own \`${member.name}\`.`,
    );
  }
}

export const dataClasses = forClasses((symbol, context) => {
  const keyword = findModifier(symbol.declaration, 'data');
  if (!keyword) return;
  if (symbol.classKind === 'object' && symbol.members.size > 0) checkObject(symbol, context);
  if (symbol.classKind !== 'class') return;
  checkParameters(symbol, context);
  if (!inheritsOnlyFromAny(symbol)) checkGenerated(symbol, keyword, context);
});
