import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../analyze';
import '../service';
import { printType } from '../types/print';
import { containsError, sameType } from '../types/structure';
import { deriveSubtype, isSubtype } from '../types/subtyping';

const PRELUDE = `
  open class Animal
  class Dog : Animal()
  interface Source<out T>
  interface Sink<in T>
  open class Box<T> : Source<T>, Sink<T>
  class Kennel : Box<Dog>()
  class Shelf<T> : Source<Box<out T>>
`;

const { type: writtenType } = fc.letrec((tie) => ({
  type: fc.oneof({ maxDepth: 3, depthSize: 'medium' }, tie('plain'), tie('generic'), tie('generic'), tie('function')),
  plain: fc.constantFrom(
    'Any',
    'Any?',
    'Nothing',
    'Nothing?',
    'Animal',
    'Dog',
    'Dog?',
    'Kennel',
    'T',
    'U',
    'U?',
    'U & Any',
  ),
  generic: fc
    .tuple(
      fc.constantFrom(
        'Source<#>',
        'Sink<#>',
        'Box<#>',
        'Box<out #>',
        'Box<in #>',
        'Box<*>',
        'Shelf<#>',
        'Shelf<in #>',
        'Box<#>?',
      ),
      tie('type'),
    )
    .map(([shape, argument]) => shape.replace('#', argument)),
  function: fc
    .tuple(fc.constantFrom('(#) -> %', '((#) -> %)?', '(#).() -> %', 'suspend (#) -> %'), tie('type'), tie('type'))
    .map(([shape, input, output]) => shape.replace('#', input).replace('%', output)),
}));

/** Resolves the types in one file, so that they share their symbols. */
function resolve(written) {
  const parameters = written.map((type, index) => `p${index}: ${type}`).join(', ');
  const { tree, semantics } = analyze(`${PRELUDE} fun <T : Animal, U> all(${parameters}) {}`);
  const types = tree.declarations.at(-1).parameters.map((parameter) => semantics.typeRefs.get(parameter.type));
  expect(written.filter((_, index) => containsError(types[index]))).toEqual([]);
  return types;
}

const written = [...new Set(fc.sample(writtenType, { seed: 1, numRuns: 400 }))];

test('subtyping is reflexive, between separate copies of a type too', () => {
  const types = resolve([...written, ...written]);
  expect(written.filter((_, index) => !isSubtype(types[index], types[index + written.length]))).toEqual([]);
});

test('subtyping is transitive', () => {
  const types = resolve(written);
  const above = types.map((sub) => new Set(types.flatMap((sup, index) => (isSubtype(sub, sup) ? [index] : []))));
  const chains = above.flatMap((middles, low) =>
    [...middles].flatMap((middle) => [...above[middle]].map((high) => [low, middle, high])),
  );
  const broken = chains.filter(([low, , high]) => !above[low].has(high));
  expect(broken.slice(0, 5).map((chain) => chain.map((index) => written[index]).join(' <: '))).toEqual([]);
  expect(chains.filter((chain) => new Set(chain).size === 3).length).toBeGreaterThan(1000);
});

test('the recorded derivation gives the same answer as the plain algorithm', () => {
  const types = resolve(written.slice(0, 80));
  const differing = types.flatMap((sub) =>
    types.filter((sup) => deriveSubtype(sub, sup).holds !== isSubtype(sub, sup)),
  );
  expect(differing.map((type) => printType(type))).toEqual([]);
});

test('a printed type parses back to itself', () => {
  const printed = resolve(written).map((type) => printType(type));
  const types = resolve([...written, ...printed]);
  expect(printed.filter((_, index) => !sameType(types[index], types[index + written.length]))).toEqual([]);
});
