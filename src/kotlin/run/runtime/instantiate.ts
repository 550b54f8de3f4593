import { classNamed } from './classes';
import { unsupported } from './halt';
import { linker } from './selector';
import type { Value } from './values';

/** Makes an object of a library class with the constructor that has this many parameters. */
export function instantiate(className: string, ...args: Value[]): Value {
  const constructor = classNamed(className).symbol?.constructors.find(
    ({ parameters }) => parameters.length === args.length,
  );
  return linker.construct(constructor ?? unsupported(`\`${className}\``), args);
}
