/** The members through which a value can enter or leave an object. */
import { classMembers, memberNames } from '../../symbols/members';
import { isUnit, unitType } from '../../types/builtins';
import { ancestorsOf, supertypesAs } from '../../types/hierarchy';
import { classSubstitution, substitute, substitutionOf } from '../../types/substitution';
import type { CallableSymbol, ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { ClassType, Type, Variance } from '../../types/type';
import { isOwn } from '../as-declared';
import { seenInParameter, seenInResult } from '../writable-type';
import { asReceiver, identifier } from './source-text';
import type { Stage } from './stage';

export interface Input {
  /** `this` for the receiver of a member extension. */
  name: string;
  type: Type;
  vararg?: boolean;
}

/** A member's signature, in terms of its owner's type parameters. */
export interface Door {
  /** Absent for a member that the class could have, but does not. */
  symbol?: CallableSymbol;
  owner: ClassSymbol;
  keyword: 'fun' | 'val' | 'var';
  name: string;
  typeParameters: readonly TypeParameterSymbol[];
  inputs: readonly Input[];
  result: Type;
}

/** The place in a door that the value takes: an input, the value assigned to a `var`, or the result. */
export type Slot = Input | 'assigned' | 'result';

/** A library interface with more than this to implement makes no short story. */
const MAX_ABSTRACT_MEMBERS = 3;

function doorOf(symbol: CallableSymbol, owner: ClassSymbol): Door {
  const receiver = symbol.receiverType ? [{ name: 'this', type: symbol.receiverType }] : [];
  const common = { symbol, owner, name: identifier(symbol.name), typeParameters: symbol.typeParameters };
  if (symbol.kind === 'variable')
    return { ...common, keyword: symbol.mutable ? 'var' : 'val', inputs: receiver, result: symbol.type };
  const parameters = symbol.parameters.map(({ name, type, varargElement }) => ({
    name: identifier(name),
    type: varargElement ?? type,
    vararg: !!varargElement,
  }));
  return { ...common, keyword: 'fun', inputs: [...receiver, ...parameters], result: symbol.returnType };
}

function membersIn(symbol: ClassSymbol): Door[] {
  const members = [...memberNames(symbol)].flatMap((name) => classMembers(symbol, name));
  return members.flatMap(({ symbol: member }) =>
    member.owner && !member.static ? [doorOf(member, member.owner)] : [],
  );
}

/** What a class has to implement for its library supertypes, once the user's own bodies are gone. */
function libraryDuties(symbol: ClassSymbol): Door[] {
  const own = [...ancestorsOf(symbol).keys()].filter(isOwn);
  const nearest = isOwn(symbol)
    ? own.flatMap(({ supertypes }) => supertypes.map((type) => type.symbol)).filter((type) => !isOwn(type))
    : [symbol];
  const duties = nearest.flatMap(membersIn).filter((door) => door.symbol?.modality === 'abstract');
  return duties.filter((door, i) => duties.findIndex((other) => other.symbol === door.symbol) === i);
}

/** The class's real doors, then those that its variance would allow it to have. */
export function doorsOf(symbol: ClassSymbol): Door[] {
  const duties = libraryDuties(symbol);
  const written = membersIn(symbol).filter(
    (door) => isOwn(door.owner) && door.symbol?.declaration && door.symbol.visibility !== 'private',
  );
  const possible = (isOwn(symbol) ? symbol.typeParameters : []).flatMap(({ variance, type }): Door[] => {
    const common = { owner: symbol, keyword: 'fun', typeParameters: [] } as const;
    const put = { ...common, name: 'put', inputs: [{ name: 'item', type }], result: unitType() };
    const take = { ...common, name: 'take', inputs: [], result: type };
    return variance === 'out' ? [take] : variance === 'in' ? [put] : [put, take];
  });
  return [...written, ...(duties.length <= MAX_ABSTRACT_MEMBERS ? duties : []), ...possible];
}

export function slotsOf(door: Door): Slot[] {
  return [...door.inputs, ...(door.keyword === 'var' ? (['assigned'] as const) : []), 'result'];
}

export function typeOfSlot(door: Door, slot: Slot): Type {
  return typeof slot === 'string' ? door.result : slot.type;
}

/** One of a door's types as a value of type `through` sees it. The door's own type parameters stay. */
export function seenFrom(through: ClassType, door: Door, type: Type, position: Variance = 'out'): Type {
  const [owner] = supertypesAs(through, door.owner, 'expression');
  const seen = owner ? substitute(type, classSubstitution(owner)) : type;
  return position === 'in' ? seenInParameter(seen) : seenInResult(seen);
}

/** As `seenFrom`, for a call that gives each of the door's own type parameters its bound. */
export function seenInCall(through: ClassType, door: Door, type: Type, position: Variance): Type {
  const bounds = substitutionOf(
    door.typeParameters,
    door.typeParameters.map((parameter) => parameter.bounds[0]),
  );
  return seenFrom(through, door, substitute(type, bounds), position);
}

/** The door as `host` declares or overrides it, with `@UnsafeVariance` wherever Kotlin would refuse it. */
export function signatureOf(stage: Stage, door: Door, host: ClassType): string {
  const print = (type: Type, position: Variance): string => stage.print(seenFrom(host, door, type), position);
  const parameters = door.typeParameters.map((parameter) => ({
    name: parameter.name,
    variance: parameter.variance,
    bounds: parameter.bounds.map((bound) => seenFrom(host, door, bound)),
  }));
  const { list, where } = stage.printParameters(parameters, 'in');
  const receiver = door.inputs.find(({ name }) => name === 'this');
  const head = `${door.keyword} ${list && `${list} `}${receiver ? `${asReceiver(print(receiver.type, 'in'))}.` : ''}${door.name}`;
  if (door.keyword !== 'fun')
    return `${head}: ${print(door.result, door.keyword === 'var' ? 'invariant' : 'out')}${where}`;
  const inputs = door.inputs
    .filter((input) => input !== receiver)
    .map(({ name, type, vararg }) => `${vararg ? 'vararg ' : ''}${name}: ${print(type, 'in')}`);
  return `${head}(${inputs.join(', ')})${isUnit(door.result) ? '' : `: ${print(door.result, 'out')}`}${where}`;
}

/** A body that is never run. */
export function stubOf(stage: Stage, door: Door, host: ClassType): string {
  const body = door.keyword !== 'fun' ? ' get() = TODO()' : isUnit(door.result) ? ' {}' : ' = TODO()';
  return signatureOf(stage, door, host) + body + (door.keyword === 'var' ? '\n    set(value) {}' : '');
}

/** Overrides for the library's abstract members, apart from those that the story implements. */
export function stubsFor(stage: Stage, host: ClassType, implemented: readonly Door[]): string[] {
  if (isOwn(host.symbol) && !stage.keepsLibrarySupertypes) return [];
  return libraryDuties(host.symbol)
    .filter((duty) => !implemented.some(({ name }) => name === duty.name))
    .map((duty) => `override ${stubOf(stage, duty, host)}`);
}
