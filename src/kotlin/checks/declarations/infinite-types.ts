/**
 * Bounds and supertypes that unfold for ever would make subtyping undecidable. Both rules look for a cycle in a graph
 * whose nodes are type parameters.
 */
import { containsType } from '../../types/structure';
import type { TypeParameterSymbol } from '../../types/symbol';
import type { Type, TypeArgument } from '../../types/type';
import { classHeader, forClasses } from './declared';

interface Edge {
  to: TypeParameterSymbol;
  /** The argument is bigger than the parameter that it mentions. */
  grows: boolean;
}

type Edges = (from: TypeParameterSymbol) => Edge[];

/** The edges to every parameter whose argument, anywhere in these types, passes the test. */
function edgesInto(types: readonly Type[], test: (argument: TypeArgument) => boolean): Edge[] {
  const edges: Edge[] = [];
  for (const type of types) {
    containsType(type, (part) => {
      if (part.kind !== 'class' || part.symbol.source.origin !== 'user') return false;
      part.args.forEach((argument, index) => {
        if (test(argument))
          edges.push({ to: part.symbol.typeParameters[index], grows: argument.type?.kind !== 'parameter' });
      });
      return false;
    });
  }
  return edges;
}

const projectedInBounds: Edges = (from) => edgesInto(from.bounds, ({ variance }) => variance !== 'invariant');

const passedToSupertypes: Edges = (from) => {
  const isFrom = (part: Type): boolean => part.kind === 'parameter' && part.symbol === from;
  const supertypes = from.container.kind === 'class' ? from.container.supertypes : [];
  return edgesInto(supertypes, ({ type }) => !!type && containsType(type, isFrom));
};

function liesOnCycle(start: TypeParameterSymbol, edges: Edges, mustGrow: boolean): boolean {
  if (edges(start).length === 0) return false;
  const [plain, grown] = [new Set<TypeParameterSymbol>(), new Set<TypeParameterSymbol>()];
  const pending: Edge[] = [{ to: start, grows: !mustGrow }];
  for (let step = pending.pop(); step && !grown.has(start); step = pending.pop()) {
    for (const edge of edges(step.to)) {
      const grows = step.grows || edge.grows;
      const seen = grows ? grown : plain;
      if (!seen.has(edge.to)) pending.push({ to: edge.to, grows });
      seen.add(edge.to);
    }
  }
  return grown.has(start);
}

export const infiniteTypes = forClasses((symbol, { reporter }) => {
  if (symbol.ownTypeParameters.length === 0) return;
  const find = (edges: Edges, mustGrow: boolean): TypeParameterSymbol | undefined =>
    symbol.ownTypeParameters.find((parameter) => liesOnCycle(parameter, edges, mustGrow));
  const endless = find(projectedInBounds, false);
  if (endless) {
    const message = `The bound of \`${endless.name}\` has a projection whose meaning depends on that same bound, so it never ends. Name a type parameter in its place.`;
    reporter.error('FINITE_BOUNDS_VIOLATION', endless.declaration ?? classHeader(symbol), message);
  }
  const growing = find(passedToSupertypes, true);
  if (growing) {
    const message = `The supertypes of \`${symbol.name}\` wrap \`${growing.name}\` in a bigger type at every turn, so comparing such types would never end.`;
    reporter.error('EXPANSIVE_INHERITANCE', growing.declaration ?? classHeader(symbol), message);
  }
});
