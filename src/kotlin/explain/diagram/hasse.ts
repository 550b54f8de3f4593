import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import type { DiagramEdge } from './model';

/** Several types may share a node, as the `Source<T>` of two classes do. */
export function hasseEdges(nodes: readonly (readonly Type[])[]): DiagramEdge[] {
  const below = nodes.map((subs, i) =>
    nodes.map((sups, j) => i !== j && subs.some((sub) => sups.some((sup) => isSubtype(sub, sup)))),
  );
  const isStrictlyBelow = (i: number, j: number): boolean => below[i][j] && !below[j][i];
  const edges: DiagramEdge[] = [];
  for (let lower = 0; lower < nodes.length; lower++) {
    for (let upper = 0; upper < nodes.length; upper++) {
      if (!isStrictlyBelow(lower, upper)) continue;
      const isImplied = nodes.some((_, middle) => isStrictlyBelow(lower, middle) && isStrictlyBelow(middle, upper));
      if (!isImplied) edges.push({ lower, upper, arrow: 'kept' });
    }
  }
  return edges;
}
