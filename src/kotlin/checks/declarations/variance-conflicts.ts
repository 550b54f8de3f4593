/** An `out` parameter may only be given out by its class, and an `in` parameter only taken in. */
import { quoteType } from '../../types/print';
import { describeClass, forClasses } from './declared';
import { isViolation, occurrencesIn, type Occurrence } from './positions';

function describeUse({ member, site, root, path, position }: Occurrence): string {
  const name = `\`${member?.name}\``;
  const inside = path.length > 0 ? ` through ${quoteType(root)}` : '';
  if (site === 'var' && path.length === 0) return `${name} is a \`var\`, which both takes it in and gives it out`;
  if (site === 'supertype' || site === 'classBound' || site === 'bound') {
    const role = site === 'supertype' ? 'the supertype' : 'the bound';
    return `${role} ${quoteType(root)} puts it in an ${position === 'invariant' ? position : `\`${position}\``} position`;
  }
  const travel =
    position === 'in' ? 'takes it in' : position === 'out' ? 'gives it out' : 'both takes it in and gives it out';
  return `${name} ${travel}${site === 'receiver' && !inside ? ' as its receiver' : inside}`;
}

export const varianceConflicts = forClasses((symbol, { reporter }) => {
  if (symbol.typeParameters.every(({ variance }) => variance === 'invariant')) return;
  for (const occurrence of occurrencesIn(symbol).filter(isViolation)) {
    const { parameter, position, member, path, at } = occurrence;
    const code = path.at(-1)?.type.alias ? 'TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE' : 'TYPE_VARIANCE_CONFLICT_ERROR';
    const host = parameter.container.kind === 'class' ? parameter.container : symbol;
    const promise = parameter.variance === 'out' ? 'give it out' : 'take it in';
    const rule = `\`${parameter.name}\` is declared \`${parameter.variance}\`, so ${describeClass(host)} may only ${promise}`;
    reporter.error(code, at, `${rule}, but ${describeUse(occurrence)}.`, {
      kind: 'position',
      parameter,
      position,
      member,
    });
  }
});
