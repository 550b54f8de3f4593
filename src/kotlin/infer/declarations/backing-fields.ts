/** `val items: List<T> field = mutableListOf()`: where a private member would be visible, it has its field's type. */
import type { DeclaredProperty } from '../../symbols/callables';
import { resolveType } from '../../symbols/resolve-type';
import { isVisible } from '../../symbols/visibility';
import { PRIVATE_DECLARATION, approximateUp } from '../../types/approximation';
import { quoteType } from '../../types/print';
import { Memo } from '../../types/remembered';
import { isSubtype } from '../../types/subtyping';
import type { VariableSymbol } from '../../types/symbol';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { checkExpected } from '../expressions/expected';
import { resolveValue } from '../expressions/expression';
import { ensureValueResolved } from './properties';

const fieldTypes = new Memo<VariableSymbol, Type>();

export function resolveBackingField(body: Body, symbol: DeclaredProperty): void {
  const { declaration, writtenType } = symbol;
  const { initializer, explicitField, name, getter, setter } = declaration;
  const written = explicitField?.type && resolveType(explicitField.type, body.scope);
  const initial = initializer && resolveValue(body, initializer, written ?? writtenType);
  if (initial && written) checkExpected(body, initial, written, { role: 'initializer', ref: explicitField?.type });
  const type = written ?? approximateUp(initial?.type ?? ERROR_TYPE, PRIVATE_DECLARATION);
  fieldTypes.set(symbol, type);

  const { reporter } = body;
  if (!writtenType || !isSubtype(type, writtenType)) {
    const message = `The field is a ${quoteType(type)}, so the property has to declare a supertype of that.`;
    reporter.error('INCONSISTENT_BACKING_FIELD_TYPE', name, message);
  }
  if (symbol.mutable)
    reporter.error('VAR_PROPERTY_WITH_EXPLICIT_BACKING_FIELD', name, 'Only a `val` can declare its field.');
  const accessor = getter ?? setter;
  if (accessor)
    reporter.error(
      'PROPERTY_WITH_EXPLICIT_FIELD_AND_ACCESSORS',
      accessor,
      'A property that declares its field cannot have accessors.',
    );
}

export function visibleFieldType(body: Body, symbol: VariableSymbol): Type | undefined {
  if (symbol.declaration?.kind !== 'property' || !symbol.declaration.explicitField) return undefined;
  if (!isVisible(symbol, body.scope, undefined, 'private')) return undefined;
  ensureValueResolved(symbol as DeclaredProperty);
  return fieldTypes.get(symbol);
}
