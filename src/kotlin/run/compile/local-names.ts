import type { ResolvedFile } from '../../infer/resolved-file';
import type * as ast from '../../syntax/ast';
import { forEachChild } from '../../syntax/walk';
import { hasSurroundings, jvmNameOf, nameLocalClass } from '../runtime/classes';

/** The JVM names a local class after the declarations around it, and numbers the anonymous ones: `MainKt$main$1`. */
export function nameLocalClasses({ tree, semantics }: ResolvedFile): void {
  if (!semantics.classes.some(({ local }) => local)) return;
  const counts = new Map<string, number>();
  const visit = (node: ast.Node, around: string): void => {
    const symbol = semantics.symbols.get(node);
    let name = around;
    if (symbol?.kind === 'class') {
      if (!symbol.name) counts.set(around, (counts.get(around) ?? 0) + 1);
      if (hasSurroundings(symbol) && !symbol.owner)
        nameLocalClass(symbol, `${around}$${symbol.name || counts.get(around)}`);
      name = jvmNameOf(symbol);
    } else if ((node.kind === 'function' || node.kind === 'property') && node.name.text) {
      name = `${around}$${node.name.text}`;
    }
    forEachChild(node, (child) => visit(child, name));
  };
  visit(tree, [...tree.packageName.map(({ text }) => text), 'MainKt'].join('.'));
}
