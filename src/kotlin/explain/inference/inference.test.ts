import { expect, it } from 'vitest';
import { inferenceAt } from '../../service';
import { ANIMALS, withCursor } from '../test-programs';

const at = (marked) => inferenceAt(...withCursor(ANIMALS + marked));
const constraints = ({ constraints }) => constraints.map(({ demand, source }) => `${demand}: ${source}`);

it('gives each constraint with its argument, and the solution', () => {
  const { parameters, result } = at('fun <T> pick(a: T, b: T) = listOf(a, b)\nval pets = ¦pick(Dog(), Cat())');
  expect(constraints(parameters[0])).toEqual([
    '`T` must be `Dog` or a supertype of it: the argument `Dog()`',
    '`T` must be `Cat` or a supertype of it: the argument `Cat()`',
  ]);
  expect([parameters[0].solution, result]).toEqual(['Animal', 'List<Animal>']);
});

it('marks the two constraints that collide', () => {
  const [parameter] = at(
    'fun <T> put(into: MutableList<T>, a: T, b: T) {}\nfun f(dogs: MutableList<Dog>) = ¦put(dogs, Dog(), Cat())',
  ).parameters;
  expect(parameter.constraints.map(({ collides }) => collides)).toEqual([true, false, true]);
  expect(parameter.solution).toBeUndefined();
});

it('counts the declared bound and the expected type', () => {
  const [parameter] = at('fun <T : Animal> make(): T = TODO()\nval dog: Dog = ¦make()').parameters;
  expect(parameter.constraints.map(({ source }) => source)).toEqual([
    'the type that the result has to fit',
    'its declared bound',
  ]);
  expect(parameter.solution).toBe('Dog');
});

it('follows a bound from one type parameter to another', () => {
  const [s] = at('fun <S, T : S> widen(a: T): S = a\nval a = ¦widen(Dog())').parameters;
  expect(constraints(s)).toEqual(['`S` must be `Dog` or a supertype of it: the bound `T : S`']);
});

it('says when there is nothing to go on', () => {
  expect(at('val none = ¦emptyList()').parameters[0]).toMatchObject({ constraints: [], solution: undefined });
});

it('takes the innermost generic call, and none where there is none', () => {
  expect(at('val a = listOf(setOf(¦Dog()))').call).toBe('setOf(Dog())');
  expect(at('val a = ¦Dog()')).toBeNull();
});
