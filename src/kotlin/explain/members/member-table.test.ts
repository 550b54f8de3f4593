import { expect, it } from 'vitest';
import { membersAt } from '../../service';
import { FRUIT, withCursor } from '../test-programs';

const of = (type, declarations = FRUIT) => membersAt(...withCursor(`${declarations}\nfun f(value: ¦${type}) {}`));
const seen = ({ rows }) => rows.map(({ signature, access }) => `${signature} ${access}`);

it.each([
  ['Crate<Fruit>', ['add(Fruit) usable', 'last(): Fruit usable']],
  ['Crate<out Fruit>', ['add(Nothing) blocked', 'last(): Fruit usable']],
  ['Crate<in Orange>', ['add(Orange) usable', 'last(): Any? limited']],
  ['Crate<*>', ['add(Nothing) blocked', 'last(): Any? limited']],
])('sees the members of %s', (type, rows) => {
  expect(seen(of(type))).toEqual(rows);
  expect(of(type).unaffected).toEqual(['size']);
});

it('says what a projected `var` can still be assigned', () => {
  const notes = of('Bag<out Number>', 'class Bag<T>(var item: T, var spare: T?)').rows.map(({ note }) => note);
  expect(notes).toEqual([
    'Reads as `Number`, and cannot be assigned.',
    'Reads as `Number?`, and can only be assigned `null`.',
  ]);
});

it.each([
  ['Crate<out Fruit>', 'Crate<? extends Fruit>'],
  ['Crate<in Int>', 'Crate<? super Integer>'],
  ['Crate<*>', 'Crate<?>'],
  ['MutableList<Any>', 'List<Object>'],
  ['List<Fruit>', 'List<? extends Fruit>'],
  ['Array<out Fruit>', 'Fruit[]'],
  ['(Fruit) -> Citrus', 'Function1<? super Fruit, ? extends Citrus>'],
])('writes %s in Java as %s', (type, java) => {
  expect(of(type).java).toBe(java);
});

it('takes the receiver’s type on a member’s name, and marks that member', () => {
  const table = membersAt(...withCursor(`${FRUIT}fun f(crate: Crate<out Fruit>) = crate.la¦st()`));
  expect(table.meanings).toEqual(['`T` is some one unknown subtype of `Fruit`.']);
  expect(table.rows.map(({ current }) => current)).toEqual([false, true]);
});

it('has nothing away from types and values', () => {
  expect(membersAt(...withCursor(`${FRUIT}\n¦\n`))).toBeNull();
});
