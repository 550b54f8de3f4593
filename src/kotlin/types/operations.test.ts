import { describe, expect, test } from 'vitest';
import { analyzeAfresh } from '../analyze';
import '../service';
import { LOCAL_DECLARATION, PUBLIC_DECLARATION, approximateDown, approximateUp } from './approximation';
import { captureFromExpression } from './capture';
import { commonSupertype } from './common-supertype';
import { intersect } from './intersection';
import { printType } from './print';
import { deriveSubtype } from './subtyping';

const PRELUDE = `
  interface Pet
  open class Animal
  class Dog : Animal(), Pet
  class Cat : Animal(), Pet
  interface Source<out T>
  interface Sink<in T>
  interface Box<T> : Source<T>
`;

function types(...written: string[]) {
  const parameters = written.map((type, i) => `p${i}: ${type}`).join(', ');
  const { tree, semantics } = analyzeAfresh(`${PRELUDE} fun <T> probe(${parameters}) {}`);
  return semantics.symbols.get(tree.declarations.at(-1)).parameters.map((parameter) => parameter.type);
}

test.each([
  [['Dog', 'Cat'], 'Animal & Pet'],
  [['Dog', 'Nothing?'], 'Dog?'],
  [['Source<Dog>', 'Box<Animal>'], 'Source<Animal>'],
  [['Box<Dog>', 'Box<Animal>'], 'Box<out Animal>'],
  [['Box<in Dog>', 'Box<out Dog>'], 'Box<*>'],
  [['Sink<Animal>', 'Sink<Pet>'], 'Sink<Animal & Pet>'],
  [['Int', 'String'], 'Comparable<*> & Serializable'],
  [['T', 'T?'], 'T?'],
])('the common supertype of %j is %s', (written, expected) => {
  expect(printType(commonSupertype(types(...written)))).toBe(expected);
});

test.each([
  [['Animal', 'Dog'], 'Dog'],
  [['Animal?', 'Pet'], 'Animal & Pet'],
  [['T', 'Any'], 'T & Any'],
])('the intersection of %j is %s', (written, expected) => {
  expect(printType(intersect(types(...written)))).toBe(expected);
});

describe('approximation', () => {
  test.each(['Box<out Dog>', 'Box<in Dog>', 'Box<*>'])('undoes the capture of %s', (written) => {
    const captured = captureFromExpression(types(written)[0]);
    expect(printType(captured)).toContain('CapturedType');
    expect(printType(approximateUp(captured, LOCAL_DECLARATION))).toBe(written);
    expect(printType(approximateDown(captured, LOCAL_DECLARATION))).toBe('Nothing');
  });

  test('keeps an intersection for a local variable, but not for a public signature', () => {
    const both = intersect(types('Animal', 'Pet'));
    expect(printType(approximateUp(both, LOCAL_DECLARATION))).toBe('Animal & Pet');
    expect(printType(approximateUp(both, PUBLIC_DECLARATION))).toBe('Any');
  });
});

test('a derivation names the argument that fails, and the direction in which it does', () => {
  const derivation = deriveSubtype(...types('Box<Dog>', 'Box<Animal>'));
  expect(derivation).toMatchObject({ holds: false, rule: 'inherits', args: [{ variance: 'invariant', holds: false }] });
  const directions = derivation.args[0].premises.map(({ sub, sup, holds }) => [printType(sub), printType(sup), holds]);
  expect(directions).toEqual([
    ['Dog', 'Animal', true],
    ['Animal', 'Dog', false],
  ]);
});
