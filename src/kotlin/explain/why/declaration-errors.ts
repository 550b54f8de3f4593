/** Errors about what a generic declaration promises: positions and bounds. */
import { isViolation } from '../../checks/declarations/positions';
import { occurrencesOf, possibleModifier } from '../../checks/declarations/variance-hints';
import type { Cause, Finding } from '../../symbols/reporter';
import { printType } from '../../types/print';
import { sameHead } from '../../types/structure';
import { mapArguments } from '../../types/substitution';
import { deriveSubtype } from '../../types/subtyping';
import type { TypeParameterSymbol } from '../../types/symbol';
import { invariant, type Type } from '../../types/type';
import { headerOf } from '../as-declared';
import { typeParameterAt } from '../cursor';
import { examplePair } from '../diagram/plain-types';
import { traceOf } from '../positions/positions';
import { code, ownerOf, quoteSignature, withArticle } from '../wording/phrases';
import { derivationStep } from './derivation-steps';
import type { Context, Draft } from './explanation';
import { rootCause } from './root-cause';

/** What a modifier lets callers do, told with two of the file's own classes. */
function conversion(
  parameter: TypeParameterSymbol,
  modifier: 'out' | 'in',
  { file, names }: Context,
): Record<'narrow' | 'wide' | 'from' | 'to', string> | undefined {
  const { container } = parameter;
  const pair = examplePair(file, parameter);
  if (container.kind !== 'class' || !pair) return undefined;
  const holding = (type: Type): string =>
    names.a(
      mapArguments(container.type, (argument, i) =>
        container.typeParameters[i] === parameter ? invariant(type) : argument,
      ),
    );
  const [from, to] = (modifier === 'out' ? pair : pair.toReversed()).map(holding);
  return { narrow: names.a(pair[0]), wide: names.a(pair[1]), from, to };
}

export function explainPosition(
  finding: Finding,
  { parameter }: Cause & { kind: 'position' },
  context: Context,
): Draft | undefined {
  const use = occurrencesOf(parameter).find((other) => isViolation(other) && other.at.start === finding.start);
  if (!use || parameter.variance === 'invariant') return undefined;
  const isOut = parameter.variance === 'out';
  const [name, owner] = [code(parameter.name), ownerOf(parameter)];
  const culprit = use.member
    ? quoteSignature(use.member)
    : `its ${use.site === 'supertype' ? 'supertype' : 'bound'} ${code(printType(use.root))}`;
  const example = conversion(parameter, parameter.variance, context);
  const modifier = code(`${parameter.variance} ${parameter.name}`);
  const liberty = example
    ? `${modifier} lets anyone use ${example.from} as ${example.to}.`
    : `${modifier} lets anyone use ${withArticle(owner)} as one with a ${isOut ? 'wider' : 'narrower'} ${name}.`;
  const { narrow = `the real ${name}`, wide = 'a value' } = example ?? {};
  const harm = isOut
    ? `Someone could then hand it ${wide} that is not ${narrow}, and code that relies on getting ${narrow} would crash.`
    : `Someone could then ask it for ${example ? narrow : `the narrower ${name}`}, get ${wide} that is not one, and crash.`;
  return {
    summary: `${modifier} promises that ${owner} never ${isOut ? 'takes in' : 'gives out'} ${withArticle(name)}, but ${culprit} ${use.path.length === 0 ? 'does' : isOut ? 'opens a way in for one' : 'opens a way out for one'}.`,
    steps: [
      { text: liberty, variance: parameter.variance, at: headerOf(parameter) },
      {
        text: `Here ${name} ${{ in: 'goes in', out: 'comes out', invariant: 'goes both in and out' }[use.position]}.`,
        variance: use.position,
        at: use.at,
        because: [{ text: traceOf(use) }],
      },
      { text: harm, holds: false },
    ],
  };
}

export function explainHint({ start }: Finding, context: Context): Draft | undefined {
  const parameter = typeParameterAt(context.file, start);
  const modifier = parameter && possibleModifier(parameter);
  const example = modifier && conversion(parameter, modifier, context);
  if (!example) return undefined;
  const written = code(`${modifier} ${parameter.name}`);
  return {
    summary: `With ${written}, callers could use ${example.from} as ${example.to}. Nothing in ${ownerOf(parameter)} would have to change.`,
    steps: [],
  };
}

export function explainBound(
  { parameter, actual, expected }: Cause & { kind: 'bound' },
  context: Context,
): Draft | undefined {
  const { names } = context;
  const derivation = deriveSubtype(actual, expected);
  if (derivation.holds) return undefined;
  const bound = parameter.bounds.find((declared) => sameHead(declared, expected)) ?? expected;
  const [name, owner] = [code(parameter.name), ownerOf(parameter)];
  return {
    summary: `${owner} only accepts a subtype of ${names.of(expected)} for its ${name}, and ${actual.kind === 'parameter' ? `the ${names.of(actual)} of ${ownerOf(actual.symbol)} need not be` : `${names.of(actual)} is not`} one: ${rootCause(derivation, context)}.`,
    steps: [
      {
        text: `${owner} declares the bound ${code(`${parameter.name} : ${names.print(bound)}`)}, so its code may treat every ${name} as ${names.a(bound)}.`,
        at: headerOf(parameter),
      },
      derivationStep(derivation, context),
    ],
  };
}
