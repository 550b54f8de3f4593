import { classNamed } from './classes';
import { unsupported } from './halt';
import { call } from './machine';
import { methodOf, selectorOf } from './selector';
import type { Value } from './values';

/** Makes an object of a library class with the constructor that has this many parameters. */
export function instantiate(className: string, ...args: Value[]): Value {
  const cls = classNamed(className);
  const constructor = cls.symbol?.constructors.find(({ parameters }) => parameters.length === args.length);
  return call(methodOf(cls, selectorOf(constructor ?? unsupported(`\`${className}\``))), cls.allocate(), ...args);
}
