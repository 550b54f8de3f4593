/** `lateinit` uses `null` in the backing field to mean "not set yet". */
import type * as ast from '../../syntax/ast';
import { mayBeNull } from '../../types/nullability';
import type { VariableSymbol } from '../../types/symbol';
import { findModifier, forCallables } from './declared';
import { isPrimitive } from './jvm-erasure';
import { isValueClass } from './value-classes';

function obstacle(
  { mutable, modality, type }: VariableSymbol,
  node: ast.PropertyDeclaration | ast.Parameter,
): string | undefined {
  if (!mutable) return 'a `val`';
  if (node.kind === 'parameter' || node.initializer || node.delegate) return 'a property that already has a value';
  if (node.receiver || node.getter?.body || node.setter?.body || modality === 'abstract')
    return 'a property without a plain backing field';
  if (mayBeNull(type)) return 'a type that may be null';
  return isPrimitive(type) || (type.kind === 'class' && isValueClass(type.symbol))
    ? 'a primitive or a value class'
    : undefined;
}

export const lateinit = forCallables((symbol, { reporter }) => {
  const node = symbol.declaration;
  if (symbol.kind !== 'variable' || (node?.kind !== 'property' && node?.kind !== 'parameter')) return;
  const keyword = findModifier(node, 'lateinit');
  const what = keyword && obstacle(symbol, node);
  if (what) reporter.error('INAPPLICABLE_LATEINIT_MODIFIER', keyword, `\`lateinit\` does not work for ${what}.`);
  else if (keyword && !node.type)
    reporter.error('LATEINIT_PROPERTY_WITHOUT_TYPE', node.name, 'A `lateinit` property needs a type.');
});
