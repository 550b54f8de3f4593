/** Exploits of a class through one of its members, with the smallest honest implementation of that member. */
import { isUnit } from '../../types/builtins';
import { sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { lowerBound, type ClassType } from '../../types/type';
import { isOwn } from '../as-declared';
import { isConcrete } from './choose-types';
import {
  doorsOf,
  seenFrom,
  seenInCall,
  signatureOf,
  stubOf,
  stubsFor,
  typeOfSlot,
  type Door,
  type Input,
  type Slot,
} from './doors';
import { around, slipsThroughUnboxing, writeThenRead, type Addition, type Exploit } from './exploit';
import { callbackBody } from './holders';
import { block } from './source-text';
import type { Stage } from './stage';
import { valueOf } from './values';

/** A value on its way through a door. */
export interface Passage {
  door: Door;
  slot: Slot;
  inner: Exploit;
  /** The call, read or assignment, made on an expression. */
  access(target: string): string;
}

/** In the class itself if it can be instantiated, else in an object expression, else in a generic subclass. */
export function* hostsFor(stage: Stage, real: ClassType, passage: Passage): Generator<Exploit> {
  const { symbol } = real;
  const isOwnClass = isOwn(symbol) && isConcrete(real) && symbol.classKind !== 'enum';
  const hosts =
    symbol.typeParameters.length > 0 ? [inGenericClass, inObjectExpression, inGenericSubclass] : [inPlainClass];
  for (const host of hosts.slice(isOwnClass ? 0 : 1)) {
    const exploit = host(stage, real, passage);
    if (exploit) yield exploit;
  }
}

/** The door in the class that declares it, for a subclass to override. */
function declaration(stage: Stage, { door }: Passage): Addition[] {
  const { owner } = door;
  if (!isOwn(owner)) return [];
  const signature = signatureOf(stage, door, owner.type);
  const line = isConcrete(owner.type)
    ? `open ${stubOf(stage, door, owner.type)}`
    : owner.classKind === 'interface'
      ? signature
      : `abstract ${signature}`;
  return [{ owner, door, lines: [line], extended: true }];
}

function inGenericClass(stage: Stage, real: ClassType, passage: Passage): Exploit | undefined {
  const { door, slot, inner, access } = passage;
  const { symbol: owner } = real;
  const inherits = door.owner !== owner;
  const signature = (inherits ? 'override ' : '') + signatureOf(stage, door, owner.type);
  const additions = (added: Partial<Addition>): Addition[] => [
    ...(inherits ? declaration(stage, passage) : []),
    { owner, door, ...added },
  ];
  const construct = (argument = ''): string => `${stage.print(real)}(${argument})`;
  const held = seenInCall(owner.type, door, typeOfSlot(door, slot), 'out');
  if (slipsThroughUnboxing(inner) && lowerBound(held).kind !== 'parameter') return undefined;
  if (door.keyword !== 'fun' && door.inputs.length > 0) return undefined;

  if (slot === 'result') {
    const added =
      door.keyword === 'fun'
        ? { constructorParameter: `private val held: ${stage.print(held)}`, lines: [`${signature} = held`] }
        : { constructorParameter: signature };
    return around(inner, {
      additions: additions(added),
      value: construct(inner.value),
      misuse: (view) => inner.misuse(access(view), ''),
    });
  }
  if (slot === 'assigned') {
    const initial = valueOf(stage, seenFrom(real, door, door.result));
    const misuse: Exploit['misuse'] = (view, own) => writeThenRead(inner, access(view), `${own}.${door.name}`);
    return initial
      ? around(inner, {
          additions: additions({ constructorParameter: signature }),
          value: construct(initial),
          readsBack: true,
          misuse,
        })
      : undefined;
  }

  const result = seenFrom(owner.type, door, door.result);
  const returned = isUnit(result) ? '' : isSubtype(slot.type, door.result) ? inputValue(slot) : valueOf(stage, result);
  // The way out has to be legal, or the story would break two rules.
  if (returned === undefined || stage.print(held, 'out') !== stage.print(held)) return undefined;
  const getter =
    doorsOf(owner).find(
      (other) => other.symbol && other.keyword === 'fun' && other.inputs.length === 0 && sameType(other.result, held),
    )?.name ?? 'last';
  const lines = [
    `private val stored = mutableListOf<${stage.print(held)}>()`,
    `${signature} ${block([`stored.add(${inputValue(slot)})`, ...(returned ? [`return ${returned}`] : [])])}`,
    `fun ${getter}(): ${stage.print(held)} = stored.last()`,
  ];
  const misuse: Exploit['misuse'] = (view, own) => writeThenRead(inner, access(view), `${own}.${getter}()`);
  return around(inner, { additions: additions({ lines }), value: construct(), readsBack: true, misuse });
}

function inputValue({ name, vararg }: Input): string {
  return vararg ? `${name}[0]` : name;
}

/** An override for exactly the real type. The JVM casts what it is given on the way in. */
function exactOverride(
  stage: Stage,
  real: ClassType,
  { door, slot, inner, access }: Passage,
): (Pick<Exploit, 'misuse' | 'ending'> & { line: string }) | undefined {
  const signature = `override ${signatureOf(stage, door, real)}`;
  const result = seenFrom(real, door, door.result);
  if (slot === 'result') {
    const line = `${signature}${door.inputs.length > 0 && door.keyword !== 'fun' ? ' get()' : ''} = ${inner.value}`;
    return { line, ending: inner.ending, misuse: (view) => inner.misuse(access(view), '') };
  }
  if (slipsThroughUnboxing(inner)) return undefined;
  const misuse: Exploit['misuse'] = (view) => ({ smuggling: [], crash: access(view) });
  if (slot !== 'assigned') {
    const body = block(callbackBody(stage, inner, inputValue(slot), result, 'return '));
    return { line: `${signature}${door.keyword === 'fun' ? '' : ' get()'} ${body}`, ending: 'call', misuse };
  }
  const initial = inner.isDirect ? valueOf(stage, result) : undefined;
  return initial ? { line: `${signature} = ${initial}`, ending: 'call', misuse } : undefined;
}

function inPlainClass(stage: Stage, real: ClassType, passage: Passage): Exploit | undefined {
  const override = exactOverride(stage, real, passage);
  const value = valueOf(stage, real);
  if (!override || !value || passage.inner.setup.length > 0) return undefined;
  const additions = [
    ...declaration(stage, passage),
    { owner: real.symbol, door: passage.door, lines: [override.line] },
  ];
  return around(passage.inner, { additions, value, misuse: override.misuse, ending: override.ending });
}

function inObjectExpression(stage: Stage, real: ClassType, passage: Passage): Exploit | undefined {
  const override = exactOverride(stage, real, passage);
  if (!override) return undefined;
  const value = `object : ${stage.printSupertype(real)} ${block([override.line, ...stubsFor(stage, real, [passage.door])])}`;
  const additions = [...declaration(stage, passage), { owner: real.symbol, extended: true }];
  return around(passage.inner, { additions, value, misuse: override.misuse, ending: override.ending });
}

function inGenericSubclass(stage: Stage, real: ClassType, passage: Passage): Exploit | undefined {
  const { symbol } = real;
  const host = stage.invent(`Simple${symbol.name}`, () => [symbol.type], symbol.typeParameters);
  const exploit = inGenericClass(stage, { ...real, symbol: host }, passage);
  return exploit && { ...exploit, additions: [...exploit.additions, { owner: symbol, extended: true }] };
}
