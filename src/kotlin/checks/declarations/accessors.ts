/** A getter and a setter have to agree with their property. */
import type * as ast from '../../syntax/ast';
import { unitType } from '../../types/builtins';
import { quoteType } from '../../types/print';
import { containsType } from '../../types/structure';
import { equalTypes } from '../../types/subtyping';
import type { VariableSymbol, Visibility } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { CheckContext } from '../rule';
import { findModifier, forCallables, isOverridable } from './declared';
import { compareVisibility, VISIBILITIES } from './visibility-order';

function requireType(
  code: string,
  ref: ast.TypeRef | undefined,
  expected: Type,
  { semantics, reporter }: CheckContext,
): void {
  const type = ref && semantics.typeRefs.get(ref);
  if (type && !equalTypes(type, expected)) reporter.error(code, ref, `This type must be ${quoteType(expected)}.`);
}

function checkGetter(getter: ast.Accessor, symbol: VariableSymbol, context: CheckContext): void {
  const modifier = findModifier(getter, ...VISIBILITIES);
  if (modifier && modifier.keyword !== symbol.visibility) {
    const message = 'A getter is always as visible as its property.';
    context.reporter.error('GETTER_VISIBILITY_DIFFERS_FROM_PROPERTY_VISIBILITY', modifier, message);
  }
  requireType('WRONG_GETTER_RETURN_TYPE', getter.returnType, symbol.type, context);
}

function checkSetter(setter: ast.Accessor, symbol: VariableSymbol, context: CheckContext): void {
  const { reporter } = context;
  if (!symbol.mutable)
    return reporter.error('VAL_WITH_SETTER', setter, 'A `val` cannot have a setter. Make it a `var`.');
  requireType('WRONG_SETTER_PARAMETER_TYPE', setter.parameters.at(0)?.type, symbol.type, context);
  requireType('WRONG_SETTER_RETURN_TYPE', setter.returnType, unitType(), context);
  const modifier = findModifier(setter, ...VISIBILITIES);
  if (!modifier) return;
  if ((compareVisibility(modifier.keyword as Visibility, symbol.visibility) ?? 1) > 0) {
    reporter.error(
      'SETTER_VISIBILITY_INCONSISTENT_WITH_PROPERTY_VISIBILITY',
      modifier,
      'A setter cannot be more visible than its property.',
    );
  } else if (modifier.keyword === 'private' && symbol.visibility !== 'private' && isOverridable(symbol)) {
    const code =
      symbol.modality === 'abstract' ? 'PRIVATE_SETTER_FOR_ABSTRACT_PROPERTY' : 'PRIVATE_SETTER_FOR_OPEN_PROPERTY';
    reporter.error(code, modifier, 'A property that can be overridden cannot have a private setter.');
  }
}

function checkDelegate(
  node: ast.PropertyDeclaration,
  delegate: ast.Expression,
  symbol: VariableSymbol,
  { semantics, reporter }: CheckContext,
): void {
  for (const accessor of [node.getter, node.setter]) {
    if (accessor?.body)
      reporter.error(
        'ACCESSOR_FOR_DELEGATED_PROPERTY',
        accessor,
        'A delegated property gets its accessors from the delegate.',
      );
  }
  const type = symbol.typeParameters.length > 0 && semantics.types.get(delegate);
  if (type && containsType(type, (part) => part.kind === 'parameter' && symbol.typeParameters.includes(part.symbol))) {
    const message = 'All receivers share one delegate, so its type cannot depend on a type parameter of the property.';
    reporter.error('DELEGATE_USES_EXTENSION_PROPERTY_TYPE_PARAMETER_ERROR', delegate, message);
  }
}

export const accessors = forCallables((symbol, context) => {
  const node = symbol.declaration;
  if (symbol.kind !== 'variable' || node?.kind !== 'property') return;
  if (node.getter) checkGetter(node.getter, symbol, context);
  if (node.setter) checkSetter(node.setter, symbol, context);
  if (node.delegate) checkDelegate(node, node.delegate, symbol, context);
});
