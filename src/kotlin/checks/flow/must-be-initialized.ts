import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import { hasOwnValue } from './variables';

/** For a property with a backing field. `assigned` says whether every constructor assigns it. */
export function checkMustBeInitialized(
  node: ast.PropertyDeclaration,
  assigned: boolean,
  { semantics, reporter }: ResolvedFile,
): void {
  const symbol = semantics.symbols.get(node);
  if (hasOwnValue(node) || symbol?.kind !== 'variable' || symbol.has('lateinit')) return;
  const { owner } = symbol;
  const overridable = symbol.modality === 'open' && (owner?.modality !== 'final' || owner.classKind === 'enum');
  // An assignment runs a custom or overridden setter, which need not fill the field.
  const assignmentCounts = assigned && !!owner && !node.setter?.body;
  if (assignmentCounts && !overridable) return;

  const couldBeAbstract = !!owner && !node.getter?.body && !node.setter?.body;
  const at = { start: node.binding.start, end: (node.type ?? node.name).end };
  const name = `\`${symbol.name}\``;
  if (assignmentCounts) {
    const code = couldBeAbstract ? 'MUST_BE_INITIALIZED_OR_FINAL_OR_ABSTRACT' : 'MUST_BE_INITIALIZED_OR_BE_FINAL';
    reporter.error(code, at, `${name} can be overridden, so it needs its value here, not in a constructor.`);
  } else if (couldBeAbstract) {
    const message = `${name} needs a value: here, or on every path through the constructor. Or make it \`abstract\`.`;
    reporter.error('MUST_BE_INITIALIZED_OR_BE_ABSTRACT', at, message);
  } else {
    reporter.error('MUST_BE_INITIALIZED', at, `${name} needs a value here.`);
  }
}
