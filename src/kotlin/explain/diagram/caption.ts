/** The words under a diagram. */
import { isFunctionClass } from '../../types/function-types';
import { printClassName, printType } from '../../types/print';
import type { Variance } from '../../types/type';
import { code, ownerOf, withArticle } from '../wording/phrases';
import { argumentOf, innermost, parameterOf, slotName, type Family } from './family';
import type { Arrow, DiagramEdge, Graph } from './model';

export interface Caption {
  caption: string;
  variance?: Variance;
}

const EXTREMES = ['Any?', 'Any', 'Nothing'];
const EFFECTS: Partial<Record<Arrow, Variance>> = { kept: 'out', reversed: 'in', crossed: 'invariant' };

export function varianceCaption(family: Family, [plain, generic]: Graph[]): Caption {
  // The most telling arrow is between the types that the code is about, and not to the top or from the bottom.
  const interest = (index: number): number => {
    const { role, focused } = generic.nodes[index];
    return EXTREMES.includes(plain.nodes[index].label) ? -1 : role ? 2 : Number(focused);
  };
  const score = ({ lower, upper }: DiagramEdge): number => interest(lower) + interest(upper);
  const [edge] = generic.edges.toSorted((a, b) => score(b) - score(a));
  if (!edge)
    return { caption: 'No two of these types are both related and within the bound, so there is no arrow to compare.' };
  const [child, parent] = [edge.lower, edge.upper].map((i) => withArticle(code(plain.nodes[i].label)));
  const [lower, upper] = [edge.lower, edge.upper].map((i) => code(generic.nodes[i].label));
  const [aLower, anUpper] = [lower, upper].map(withArticle);
  const variance = EFFECTS[edge.arrow];
  const cause = variance && causeOf(family, variance);
  const captions: Record<Arrow, string> = {
    kept: `${cause}, so the arrow is kept: ${aLower} can be used as ${anUpper}.`,
    reversed: `${cause}, so the arrow is reversed: ${anUpper} can be used as ${aLower}.`,
    crossed: `${cause}, so the arrow is lost: neither ${lower} nor ${upper} can be used as the other.`,
    both: `${lower} and ${upper} can each be used as the other.`,
    hidden: `You can use ${child} as ${parent}. Does that carry over to ${lower} and ${upper}? Make your prediction to see.`,
  };
  return { caption: captions[edge.arrow], variance };
}

function causeOf(family: Family, effect: Variance): string {
  if (family.slot.length > 1) {
    const layers = {
      out: 'The layers flip the direction an even number of times',
      in: 'The layers flip the direction an odd number of times',
      invariant: 'One of the layers is invariant',
    };
    const flips = family.slot.map((_, depth) => parameterOf({ ...family, slot: family.slot.slice(0, depth + 1) }));
    return effect === 'out' && flips.every(({ variance }) => variance !== 'in')
      ? 'Every layer is `out`'
      : layers[effect];
  }
  if (isFunctionClass(innermost(family).template.symbol)) {
    return effect === 'out'
      ? 'A result comes out of a function'
      : `A ${slotName(innermost(family)).replace(/ \d+/, '')} goes into a function`;
  }
  const parameter = parameterOf(family);
  return `${code(parameter.name)} is ${effect === 'invariant' ? effect : code(effect)} in ${ownerOf(parameter)}`;
}

export function projectionsCaption(family: Family): Caption {
  const { variance, name } = parameterOf(family);
  if (variance === 'invariant') return { caption: projectionMeaning(innermost(family)) };
  const opposite = variance === 'out' ? 'in' : 'out';
  return {
    caption: `${code(name)} is already \`${variance}\` in ${code(printClassName(innermost(family).template.symbol))}, so writing \`${variance}\` at a use adds nothing, and \`${opposite}\` is an error.`,
    variance,
  };
}

function projectionMeaning(family: Family): string {
  const { variance, type } = argumentOf(family);
  if (variance === 'invariant') {
    return 'The higher a type, the more values it accepts and the less you can do with them: `out` gives up putting values in, `in` gives up knowing what comes out, and `*` gives up both.';
  }
  const accepts = `${code(printType(family.template))} accepts every type whose arrows lead to it. In return`;
  if (!type) return `${accepts} you can put nothing in, and know little of what comes out.`;
  const value = withArticle(code(printType(type)));
  return variance === 'out'
    ? `${accepts} you can put nothing in, though what comes out is still ${value}.`
    : `${accepts} you know little of what comes out, though you can still put ${value} in.`;
}

export const CLASSES_CAPTION: Caption = {
  caption: 'A value can be used as any type that the arrows lead to, in one step or in several.',
};
