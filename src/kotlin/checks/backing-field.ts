import type { Semantics } from '../infer/semantics';
import type * as ast from '../syntax/ast';
import { walk } from '../syntax/walk';

/** Whether a property that is neither abstract nor in an interface stores a value of its own. */
export function hasBackingField(property: ast.PropertyDeclaration, semantics: Semantics): boolean {
  if (property.delegate) return false;
  const accessors = property.binding.keyword === 'var' ? [property.getter, property.setter] : [property.getter];
  return accessors.some((accessor) => !accessor?.body || usesField(accessor.body, semantics));
}

function usesField(body: ast.Expression, semantics: Semantics): boolean {
  let found = false;
  walk(body, (node) => {
    if (node.kind !== 'name' || node.name.text !== 'field') return;
    const symbol = semantics.calls.get(node)?.symbol;
    found ||= symbol?.kind !== 'variable' || symbol.variableKind === 'field';
  });
  return found;
}
