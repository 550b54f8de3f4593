/** A type may reach a generic interface along several ways, but always with the same arguments. */
import { nullableAnyType } from '../../types/builtins';
import { ancestorsOf } from '../../types/hierarchy';
import { quoteType } from '../../types/print';
import { substituteProjections } from '../../types/substitution';
import { equalTypes } from '../../types/subtyping';
import type { ClassSymbol } from '../../types/symbol';
import type { ClassType, Type } from '../../types/type';
import { describeClass, forClasses } from './declared';

function agree(a: ClassType, b: ClassType): boolean {
  return a.args.every(({ type }, index) =>
    equalTypes(type ?? nullableAnyType(), b.args[index].type ?? nullableAnyType()),
  );
}

/** The end of a sentence about something that has all these types, if they disagree. */
export function findInconsistency(types: readonly Type[]): string | undefined {
  const seen = new Map<ClassSymbol, ClassType>();
  for (const type of types) {
    if (type.kind !== 'class') continue;
    const args = new Map(type.symbol.typeParameters.map((parameter, index) => [parameter, type.args[index]]));
    for (const [ancestor, ways] of ancestorsOf(type.symbol)) {
      if (ancestor.typeParameters.length === 0) continue;
      for (const way of ways.map((each) => substituteProjections(each, args) as ClassType)) {
        const first = seen.get(ancestor) ?? way;
        seen.set(ancestor, first);
        if (first === way || agree(first, way)) continue;
        return `would be both ${quoteType(first)} and ${quoteType(way)}, but a type can inherit \`${ancestor.name}\` with only one set of arguments.`;
      }
    }
  }
  return undefined;
}

export const inconsistentArguments = forClasses((symbol, { reporter }) => {
  const entries = symbol.declaration.supertypes;
  const inconsistency = entries.length > 0 && symbol.supertypes.length > 1 && findInconsistency(symbol.supertypes);
  if (!inconsistency) return;
  const at = { start: entries[0].start, end: entries[entries.length - 1].end };
  reporter.error('INCONSISTENT_TYPE_PARAMETER_VALUES', at, `${describeClass(symbol)} ${inconsistency}`);
});
