/** Exploits of the library's own generic types: collections, functions and class tokens. */
import { approximateDown } from '../../types/approximation';
import { builtinClass, isUnit } from '../../types/builtins';
import { functionShapeOf, inputsOf } from '../../types/function-types';
import { supertypesAs } from '../../types/hierarchy';
import { lowerBound, type ClassType, type Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { UNKNOWNS, writable } from '../writable-type';
import { isConcrete } from './choose-types';
import { around, slipsThroughUnboxing, writeThenRead, type Exploit, type Nested } from './exploit';
import { block, variableFor } from './source-text';
import type { Stage } from './stage';
import { classLiteralOf, holderOf, valueOf, valuesOf } from './values';

/** For each class, how to read a value of each of its type arguments. */
const READS: Readonly<Record<string, readonly string[]>> = {
  'kotlin.collections.Iterable': ['.last()'],
  'kotlin.collections.Map': ['.keys.last()', '.values.last()'],
  'kotlin.sequences.Sequence': ['.last()'],
  'kotlin.Array': ['[0]'],
  'kotlin.Lazy': ['.value'],
  'kotlin.Pair': ['.first', '.second'],
  'kotlin.Triple': ['.first', '.second', '.third'],
  'kotlin.Result': ['.getOrThrow()'],
  'java.util.Optional': ['.get()'],
  'java.util.stream.Stream': ['.findFirst().get()'],
  'java.util.concurrent.atomic.AtomicReference': ['.get()'],
};

interface Write {
  owner: string;
  member: string;
  /** Takes a value for each type argument. */
  write(values: readonly string[]): string;
  /** It replaces a value, so the holder has to start with one. */
  replaces?: boolean;
}

/** The first that applies is the default. Arrays are not here, since the JVM guards them. */
const WRITES: readonly Write[] = [
  { owner: 'kotlin.collections.MutableCollection', member: 'add', write: ([item]) => `.add(${item})` },
  { owner: 'kotlin.collections.MutableCollection', member: 'addAll', write: ([item]) => `.addAll(listOf(${item}))` },
  { owner: 'kotlin.collections.MutableList', member: 'set', write: ([item]) => `[0] = ${item}`, replaces: true },
  { owner: 'kotlin.collections.MutableMap', member: 'put', write: ([key, value]) => `.put(${key}, ${value})` },
  { owner: 'kotlin.collections.MutableMap', member: 'set', write: ([key, value]) => `[${key}] = ${value}` },
  {
    owner: 'kotlin.collections.MutableMap',
    member: 'getOrPut',
    write: ([key, value]) => `.getOrPut(${key}) { ${value} }`,
  },
  {
    owner: 'java.util.concurrent.atomic.AtomicReference',
    member: 'set',
    write: ([value]) => `.set(${value})`,
    replaces: true,
  },
];

/** What a type takes (`in`) or gives (`out`) for each type argument of one of its library supertypes. */
function argumentsAs(type: ClassType, owner: string, position: 'in' | 'out'): Type[] | undefined {
  const [seen] = supertypesAs(type, builtinClass(owner), 'expression');
  const approximate = (argument: Type): Type =>
    writable(position === 'in' ? approximateDown(argument, UNKNOWNS) : argument);
  return seen?.args.flatMap((argument) => (argument.type ? [approximate(argument.type)] : []));
}

/** Values for all the arguments, with `value` for the one at `index`. */
function contentsWith(stage: Stage, types: readonly Type[], index: number, value: string): string[] | undefined {
  return valuesOf(stage, types.toSpliced(index, 1))?.toSpliced(index, 0, value);
}

/** The real holder, or failing that one of the class that it is seen as. */
function make(stage: Stage, real: ClassType, view: ClassType, contents: readonly string[]): string | undefined {
  if (!isOwn(real.symbol)) return holderOf(stage, real, contents);
  const inheritsStorage = real.symbol.supertypes.some(
    (type) => !isOwn(type.symbol) && type.args.length > 0 && isConcrete(type),
  );
  return inheritsStorage && contents.length === 0 && !isOwn(view.symbol) ? valueOf(stage, real) : undefined;
}

export function* throughHolder(
  stage: Stage,
  real: ClassType,
  view: ClassType,
  nested: Nested,
  member?: string,
): Generator<Exploit> {
  const owner = Object.keys(READS).find((name) => argumentsAs(view, name, 'out'));
  const [held, promised] = [real, view].map((type) => (owner && argumentsAs(type, owner, 'out')) || []);
  const writes = WRITES.filter((write) => argumentsAs(view, write.owner, 'in'));
  const way = writes.find((write) => write.member === member) ?? writes.at(0);
  const accepted = (way && argumentsAs(view, way.owner, 'in')) ?? [];

  for (const [i, read] of (owner ? READS[owner] : []).entries()) {
    for (const inner of nested(held[i], promised[i])) {
      const contents = contentsWith(stage, held, i, inner.value);
      const value = contents && make(stage, real, view, contents);
      if (value) yield around(inner, { value, misuse: (seen) => inner.misuse(seen + read, '') });
    }
    for (const inner of way ? nested(accepted[i], held[i]) : []) {
      const written = contentsWith(stage, accepted, i, inner.value);
      const initial = way?.replaces ? valuesOf(stage, held) : [];
      const value = initial && make(stage, real, view, initial);
      if (!way || !written || !value) continue;
      yield around(inner, {
        value,
        readsBack: true,
        misuse: (seen, own) => writeThenRead(inner, seen + way.write(written), own + read),
      });
    }
  }
}

/** The statements of code that was written for the real type, and is handed `inner`'s value as `name`. */
export function callbackBody(stage: Stage, inner: Exploit, name: string, result: Type, returns: string): string[] {
  if (inner.isDirect) return isUnit(result) ? [`println(${name})`] : [returns + (valueOf(stage, result) ?? 'TODO()')];
  const { smuggling, crash } = inner.misuse(name, '');
  return [...smuggling, crash, ...(isUnit(result) ? [] : ['TODO()'])];
}

export function* throughFunction(stage: Stage, real: ClassType, view: ClassType, nested: Nested): Generator<Exploit> {
  const [own, seen] = [functionShapeOf(real), functionShapeOf(view)];
  if (!own || !seen || own.suspend || own.reflective) return;
  const [taken, given] = [inputsOf(own), inputsOf(seen)];
  const lambda = (names: string[], body: string[]): string => {
    const parameters = names.slice(own.receiver ? 1 : 0).join(', ');
    const head = parameters && ` ${parameters} ->`;
    return body.length === 1 ? `{${head} ${body[0]} }` : `{${head}${block(body).slice(1)}`;
  };
  const unused = taken.map(() => '_');

  for (const [i, type] of taken.entries()) {
    const rigid = lowerBound(type);
    const name = own.receiver && i === 0 ? 'this' : variableFor(rigid.kind === 'class' ? rigid.symbol.name : '');
    for (const inner of nested(given[i], type)) {
      const args = contentsWith(stage, given, i, inner.value);
      if (!args || slipsThroughUnboxing(inner)) continue;
      const value = lambda(unused.with(i, name), callbackBody(stage, inner, name, own.returnType, ''));
      yield around(inner, {
        value,
        ending: 'call',
        misuse: (callee) => ({ smuggling: [], crash: `${callee}(${args.join(', ')})` }),
      });
    }
  }
  const args = valuesOf(stage, given);
  for (const inner of args ? nested(own.returnType, seen.returnType) : []) {
    yield around(inner, {
      value: lambda(unused, [inner.value]),
      misuse: (callee) => inner.misuse(`${callee}(${args?.join(', ')})`, ''),
    });
  }
}

/** A `KClass<Animal>` promises that its `cast` accepts every `Animal`, and gives back nothing else. */
export function* throughClassToken(stage: Stage, real: ClassType, view: ClassType, nested: Nested): Generator<Exploit> {
  const value = classLiteralOf(stage, real);
  const name = real.symbol.qualifiedName;
  if (!value || view.symbol !== real.symbol) return;
  const [held, promised, accepted] = [
    argumentsAs(real, name, 'out'),
    argumentsAs(view, name, 'out'),
    argumentsAs(view, name, 'in'),
  ].map((args) => args?.[0]);
  if (!held || !promised || !accepted) return;
  const cast = (token: string, inner: Exploit): string =>
    `${token}${name === 'java.lang.Class' ? '' : '.java'}.cast(${inner.value})`;
  for (const inner of nested(held, promised))
    yield around(inner, { value, misuse: (token) => inner.misuse(cast(token, inner), '') });
  for (const inner of nested(accepted, held)) {
    if (inner.isDirect)
      yield around(inner, { value, ending: 'call', misuse: (token) => ({ smuggling: [], crash: cast(token, inner) }) });
  }
}
