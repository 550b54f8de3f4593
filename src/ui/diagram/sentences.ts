import type { Arrow, Graph } from '../../kotlin/service';

/** All that a graph shows, in words. */
export function graphSentences({ nodes, edges }: Graph): string[] {
  const quoted = (index: number): string => `\`${nodes[index].label}\``;
  const arrows = edges.map((edge) => {
    const [lower, upper] = [quoted(edge.lower), quoted(edge.upper)];
    const sentences: Record<Arrow, string> = {
      kept: `${lower} is a subtype of ${upper}.`,
      reversed: `${upper} is a subtype of ${lower}.`,
      crossed: `Neither ${lower} nor ${upper} is a subtype of the other.`,
      both: `${lower} and ${upper} are the same type.`,
      hidden: `How ${lower} and ${upper} are related is hidden until you predict.`,
    };
    return sentences[edge.arrow];
  });
  const remarks = nodes.flatMap(({ fault, synonyms = [] }, i) => {
    const isAlone = !edges.some(({ lower, upper }) => lower === i || upper === i);
    if (fault) return [fault];
    if (synonyms.length > 0)
      return [`${quoted(i)} is the same type as ${synonyms.map((name) => `\`${name}\``).join(' and ')}.`];
    return isAlone ? [`${quoted(i)} is related to none of the others.`] : [];
  });
  return [...arrows, ...remarks];
}
