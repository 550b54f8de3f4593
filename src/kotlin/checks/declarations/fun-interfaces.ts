/** A lambda has to be able to implement the whole of a `fun interface`. */
import { classMembers, hasDefaultValue, memberNames } from '../../symbols/members';
import type * as ast from '../../syntax/ast';
import type { CallableSymbol } from '../../types/symbol';
import { findModifier, forClasses, nameSpan } from './declared';

export const funInterfaces = forClasses((symbol, { reporter }) => {
  const keyword = findModifier(symbol.declaration, 'fun');
  if (!keyword || symbol.hasUnknownSupertype) return;
  const sealed = findModifier(symbol.declaration, 'sealed');
  if (sealed) reporter.error('UNSUPPORTED_SEALED_FUN_INTERFACE', sealed, 'A `fun interface` cannot be sealed.');
  const abstract = [...memberNames(symbol)]
    .flatMap((name) => classMembers(symbol, name).map((member) => member.symbol))
    .filter(({ modality }) => modality === 'abstract');
  const place = (member: CallableSymbol, own: ast.Span | undefined): ast.Span =>
    member.owner === symbol ? (own ?? nameSpan(member)) : keyword;
  for (const property of abstract.filter(({ kind }) => kind === 'variable')) {
    const message = `A lambda could not implement the abstract property \`${property.name}\`.`;
    reporter.error('FUN_INTERFACE_CANNOT_HAVE_ABSTRACT_PROPERTIES', place(property, undefined), message);
  }
  const functions = abstract.filter((member) => member.kind === 'function');
  if (functions.length !== 1) {
    const message = `A \`fun interface\` needs exactly one abstract function, and this one has ${functions.length || 'none'}.`;
    return reporter.error('FUN_INTERFACE_WRONG_COUNT_OF_ABSTRACT_MEMBERS', keyword, message);
  }
  const [method] = functions;
  if (method.typeParameters.length > 0) {
    const message = `A lambda cannot be generic, so \`${method.name}\` cannot be. Move its type parameters to the interface.`;
    reporter.error(
      'FUN_INTERFACE_ABSTRACT_METHOD_WITH_TYPE_PARAMETERS',
      place(method, method.typeParameters[0].declaration),
      message,
    );
  }
  method.parameters.forEach(({ declaration }, index) => {
    if (!hasDefaultValue(method, index)) return;
    const message = 'The abstract function of a `fun interface` cannot have default values.';
    reporter.error('FUN_INTERFACE_ABSTRACT_METHOD_WITH_DEFAULT_VALUE', place(method, declaration), message);
  });
});
