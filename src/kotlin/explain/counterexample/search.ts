/** Finds the ways to crash a value that is seen as a type that it does not have. Each crashes by construction. */
import { builtinClass, isClass } from '../../types/builtins';
import { isSubclass, supertypesAs } from '../../types/hierarchy';
import { isMarkedNullable } from '../../types/nullability';
import { typeDepth } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { CallableSymbol } from '../../types/symbol';
import type { ClassType, Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { capitalize } from '../wording/phrases';
import { asClass, exactTypes, intruders } from './choose-types';
import { doorsOf, seenInCall, slotsOf, typeOfSlot, type Door, type Slot } from './doors';
import { slipsThroughUnboxing, type Exploit, type Nested } from './exploit';
import { throughClassToken, throughFunction, throughHolder } from './holders';
import { hostsFor } from './hosts';
import { variableFor } from './source-text';
import type { Stage } from './stage';
import { valueOf } from './values';

const MAX_DEPTH = 3;
/** How many ways to crash an inner value are combined with each way to reach it. */
const MAX_INNER = 2;
/** The JVM makes no cast to these. */
const UNCHECKED_CLASSES = ['kotlin.Any', 'kotlin.Unit', 'kotlin.Nothing'];

/** With `member`, the intruder has to pass through that member if the class is the user's. */
export function* exploitsOf(
  stage: Stage,
  real: ClassType,
  view: ClassType,
  member?: CallableSymbol,
  depth = 0,
): Generator<Exploit> {
  const nested: Nested = (innerReal, innerView) =>
    firstOf(nestedExploits(stage, innerReal, innerView, depth + 1), MAX_INNER);
  yield* throughFunction(stage, real, view, nested);
  yield* throughClassToken(stage, real, view, nested);
  if (!isOwn(view.symbol)) yield* throughHolder(stage, real, view, nested, member?.name);
  if (
    isOwn(real.symbol) ||
    (real.symbol.classKind === 'interface' &&
      !/^kotlin\.(collections|reflect)\.(?!Iterator)/.test(real.symbol.qualifiedName))
  ) {
    yield* throughDoors(stage, real, view, nested, member);
  }
}

export function* firstOf<T>(items: Iterable<T>, count: number): Generator<T> {
  for (const item of items) {
    yield item;
    if (--count <= 0) return;
  }
}

function* nestedExploits(stage: Stage, realType: Type, viewType: Type, depth: number): Generator<Exploit> {
  const [real, view] = [asClass(realType), asClass(viewType)];
  if (!real || !view || depth > MAX_DEPTH || isSubtype(real, view) || !stage.mayGoOn()) return;
  if (!isSubclass(real.symbol, view.symbol)) return yield* clashes(stage, real, view, isMarkedNullable(viewType));
  const sure = isMarkedNullable(viewType) ? '!!' : '';
  for (const exact of exactTypes(stage, real)) {
    for (const exploit of exploitsOf(stage, exact, view, undefined, depth)) {
      const name = variableFor(
        `${capitalize(asClass(exact.args[0]?.type)?.symbol.name ?? '')}${exact.symbol.name.replace('Mutable', '')}`,
      );
      const misuse: Exploit['misuse'] = (seen) => exploit.misuse(seen + sure, name);
      if (!exploit.readsBack) yield { ...exploit, misuse };
      else
        yield {
          ...exploit,
          misuse,
          setup: [...exploit.setup, `val ${name} = ${exploit.value}`],
          value: name,
          readsBack: false,
        };
    }
  }
}

/** Where every story ends: a value is read as a class that it is not an instance of. */
function* clashes(stage: Stage, real: ClassType, victim: ClassType, nullable: boolean): Generator<Exploit> {
  if (UNCHECKED_CLASSES.some((name) => isClass(victim, name))) return;
  const declared = stage.print({ ...victim, nullable: nullable || slipsThroughUnboxing({ isDirect: true, victim }) });
  const misuse: Exploit['misuse'] = (view) => ({
    smuggling: [],
    crash: `val ${variableFor(victim.symbol.name)}: ${declared} = ${view}`,
  });
  for (const intruder of intruders(stage, real, victim)) {
    // The JVM has one class for a read-only collection type and its mutable form.
    const mayPass =
      !isOwn(victim.symbol) &&
      ['Iterable', 'Iterator', 'Map'].some(
        (name) => supertypesAs(intruder, builtinClass(`kotlin.collections.${name}`)).length > 0,
      );
    const value = valueOf(stage, intruder);
    if (value && !mayPass)
      yield {
        additions: [],
        setup: [],
        value,
        misuse,
        readsBack: false,
        intruder,
        victim,
        ending: 'read',
        isDirect: true,
      };
  }
}

function* throughDoors(
  stage: Stage,
  real: ClassType,
  view: ClassType,
  nested: Nested,
  member: CallableSymbol | undefined,
): Generator<Exploit> {
  const doors = doorsOf(view.symbol).filter((door) => !member || door.symbol === member);
  const complexity = (door: Door, slot: Slot): number =>
    (door.symbol ? 0 : 1000) + 10 * typeDepth(typeOfSlot(door, slot)) + door.inputs.length + door.typeParameters.length;
  const ways = doors
    .flatMap((door) => slotsOf(door).map((slot) => ({ door, slot })))
    .sort((a, b) => complexity(a.door, a.slot) - complexity(b.door, b.slot));
  for (const { door: whole, slot } of ways) {
    const position = slot === 'result' ? 'out' : 'in';
    const [own, seen] = [real, view].map((type) => seenInCall(type, whole, typeOfSlot(whole, slot), position));
    for (const inner of slot === 'result' ? nested(own, seen) : nested(seen, own)) {
      const values = new Map(
        whole.inputs.map((input) => [
          input,
          input === slot ? inner.value : valueOf(stage, seenInCall(view, whole, input.type, 'in')),
        ]),
      );
      // A parameter that plays no part, and that no value can be made for, is left out of the user's signature.
      const door = { ...whole, inputs: whole.inputs.filter((input) => values.get(input)) };
      const args = door.inputs.map((input) => values.get(input) ?? '');
      const access = (target: string): string =>
        accessOf(stage, door, view, target, args) + (slot === 'assigned' ? ` = ${inner.value}` : '');
      yield* hostsFor(stage, real, { door, slot, inner, access });
    }
  }
}

function accessOf(stage: Stage, door: Door, view: ClassType, target: string, values: readonly string[]): string {
  const isExtension = door.inputs[0]?.name === 'this';
  const typeArguments = door.typeParameters.map(({ type }) => stage.print(seenInCall(view, door, type, 'in')));
  const generics = typeArguments.length > 0 ? `<${typeArguments.join(', ')}>` : '';
  const use =
    door.keyword === 'fun' ? `${door.name}${generics}(${values.slice(isExtension ? 1 : 0).join(', ')})` : door.name;
  return isExtension ? `with(${target}) { ${values[0]}.${use} }` : `${target}.${use}`;
}
