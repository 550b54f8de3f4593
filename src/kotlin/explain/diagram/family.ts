/** A generic type with one argument left open, such as `Producer<_>` or `(_) -> Unit`. */
import type { Span } from '../../syntax/ast';
import { isFunctionClass } from '../../types/function-types';
import { printType } from '../../types/print';
import { isLargerThan } from '../../types/structure';
import { mapArguments } from '../../types/substitution';
import type { TypeParameterSymbol } from '../../types/symbol';
import { ERROR_TYPE, invariant, lowerBound, type ClassType, type Type, type TypeArgument } from '../../types/type';

/** Argument indices, from the outermost type inwards. */
export type Slot = readonly number[];

export interface Family {
  template: ClassType;
  slot: Slot;
}

const MAX_SLOTS = 8;
/** A longer type makes no legible node. */
const MAX_TYPE_PARTS = 24;

/** A local class also has arguments for the type parameters around it, but they are never written. */
function writtenArguments({ symbol, args }: ClassType): readonly TypeArgument[] {
  return symbol.has('inner') && !symbol.local ? args : args.slice(0, symbol.ownTypeParameters.length);
}

export function asGeneric(type: Type | undefined): ClassType | undefined {
  const rigid = type && lowerBound(type);
  if (rigid?.kind !== 'class' || writtenArguments(rigid).length === 0) return undefined;
  return isLargerThan(rigid, MAX_TYPE_PARTS) ? undefined : { ...rigid, nullable: false };
}

/** The arguments that have no arguments of their own, from left to right. */
export function slotsOf(type: ClassType): Slot[] {
  return writtenArguments(type)
    .flatMap((argument, i) => {
      const inner = asGeneric(argument.type);
      return inner ? slotsOf(inner).map((slot) => [i, ...slot]) : [[i]];
    })
    .slice(0, MAX_SLOTS);
}

/** The innermost type around the slot, as a family of its own. */
export function innermost({ template, slot }: Family): Family {
  const inner = slot.length > 1 && asGeneric(template.args[slot[0]].type);
  return inner ? innermost({ template: inner, slot: slot.slice(1) }) : { template, slot };
}

export function parameterOf(family: Family): TypeParameterSymbol {
  const { template, slot } = innermost(family);
  return template.symbol.typeParameters[slot[0]];
}

export function argumentOf(family: Family): TypeArgument {
  const { template, slot } = innermost(family);
  return template.args[slot[0]];
}

export function fill({ template, slot }: Family, filling: TypeArgument): ClassType {
  return mapArguments(template, (argument, i) => {
    if (i !== slot[0]) return argument;
    if (slot.length === 1 || !argument.type) return filling;
    const inner = lowerBound(argument.type) as ClassType;
    return { ...argument, type: fill({ template: inner, slot: slot.slice(1) }, filling) };
  });
}

/** The family's printed form, cut at the slot. */
function printAround(family: Family): [before: string, after: string] {
  const [before, after = ''] = printType(fill(family, invariant(ERROR_TYPE))).split(printType(ERROR_TYPE));
  return [before, after];
}

export function printFamily(family: Family): string {
  return printAround(family).join('…');
}

export function varyingPart(family: Family, label: string): Span | undefined {
  const [before, after] = printAround(family);
  if (!label.startsWith(before) || !label.endsWith(after)) return undefined;
  return { start: before.length, end: label.length - after.length };
}

/** `T`, or for a function type "parameter" or "result". */
export function slotName(family: Family): string {
  const { template, slot } = family;
  if (slot.length > 1) return `inner ${slotName(innermost(family))}`;
  const [index] = slot;
  if (!isFunctionClass(template.symbol)) return template.symbol.typeParameters[index].name;
  if (index === template.args.length - 1) return 'result';
  if (template.extension && index === 0) return 'receiver';
  return template.args.length > 2 ? `parameter ${template.extension ? index : index + 1}` : 'parameter';
}

/** The class that declares the parameter, with that parameter left open. */
export function ownFamily(parameter: TypeParameterSymbol): Family | undefined {
  const { container } = parameter;
  if (container.kind !== 'class') return undefined;
  return { template: container.type, slot: [container.typeParameters.indexOf(parameter)] };
}
