/**
 * An array knows its element type, so the JVM stops a wrong write with an ArrayStoreException, and a wrong cast at once.
 * Only an array that generic code made has no such guard, so arrays have stories of their own.
 */
import { builtinType, isClass } from '../../types/builtins';
import { isSubclass } from '../../types/hierarchy';
import { sameType } from '../../types/structure';
import type { ClassType } from '../../types/type';
import { capitalize, code } from '../wording/phrases';
import { asClass, intruders, withArgument } from './choose-types';
import { doorsOf } from './doors';
import { slipsThroughUnboxing, type Exploit } from './exploit';
import type { ForbiddenStep } from './forbidden-steps';
import { hostsFor } from './hosts';
import { programOf } from './program';
import { block, identifier, numbered, variableFor } from './source-text';
import type { Stage } from './stage';
import { a, CRASH, disguise, introductionOf, variablesOf } from './stories';
import { valueOf } from './values';

/** For a step between two array types, or through a member that gives out an `Array<T>`. */
export function* arrayStories(stage: Stage, step: ForbiddenStep): Generator<string> {
  const index = isClass(step.real, 'kotlin.Array')
    ? 0
    : step.kind === 'position'
      ? step.real.symbol.typeParameters.indexOf(step.parameter)
      : -1;
  const [held, seen] = [step.real, step.view].map(({ args }) => asClass(args[index]?.type));
  if (!held || !seen || held.symbol === seen.symbol) return;
  if (isSubclass(held.symbol, seen.symbol)) {
    if (step.view.args[index].variance === 'out') return;
    for (const intruder of intruders(stage, seen, held))
      yield* wrongWrite(stage, step, { index, held, seen, intruder });
  } else if (step.kind === 'mismatch') {
    for (const intruder of intruders(stage, held, seen)) yield wrongCast(stage, step, { index, held, seen, intruder });
  }
}

interface Roles {
  /** The type argument that is the element type. */
  index: number;
  held: ClassType;
  seen: ClassType;
  intruder: ClassType;
}

function wrongCast(stage: Stage, step: ForbiddenStep, { held, seen, intruder }: Roles): string {
  const [real, view] = variablesOf(step);
  const steps = [
    {
      says: `${capitalize(a(stage, intruder))} is ${a(stage, held)}, but not ${a(stage, seen)}.`,
      does: [`val intruder = ${valueOf(stage, intruder)}`],
    },
    {
      says: `So it can be in ${a(stage, step.real)}.`,
      does: [`val ${real} = arrayOf<${stage.print(held)}>(intruder)`],
    },
    {
      says: `A cast forces the step that Kotlin refuses. An array knows its element type, so this fails at once: ${CRASH}`,
      does: [`val ${view} = ${real} as Array<${stage.print(seen)}>`],
    },
  ];
  return programOf(stage, introductionOf(stage, step), `fun main() ${block(numbered(steps))}`, []);
}

function* wrongWrite(stage: Stage, step: ForbiddenStep, roles: Roles): Generator<string> {
  const { held, seen, intruder } = roles;
  const [wide, narrow, first] = [stage.print(seen), stage.print(held), valueOf(stage, held)];
  const holder = step.kind === 'position' ? holderOfArray(stage, step, roles) : undefined;
  if (!first || (step.kind === 'position' && !holder)) return;
  const name = step.kind === 'position' ? identifier(step.parameter.name) : 'T';
  const view = variablesOf(step)[1];
  const steps = [
    {
      says: `${code(name)} will be ${code(narrow)}. The array is made in generic code, as an ${code('ArrayList')}'s is. In any other, the JVM would stop step 3 with an ArrayStoreException.`,
      does: [
        `val array = arrayOf<${wide}>(item) as Array<${name}>`,
        ...(holder ? [`val holder = ${holder.value}`] : []),
      ],
    },
    disguise(stage, step, holder ? 'holder' : 'array', view),
    {
      says: `${capitalize(a(stage, intruder))} goes in where only ${a(stage, held)} belongs.`,
      does: [`${holder?.misuse(view, '').crash ?? view}[0] = ${valueOf(stage, intruder)}`, 'return array[0]'],
    },
  ];
  const declared = narrow + (slipsThroughUnboxing({ isDirect: true, victim: held }) ? '?' : '');
  const last = {
    says: `The array still promises ${a(stage, held)}, but out comes the ${code(stage.print(intruder))}: ${CRASH}`,
    does: [`val ${variableFor(held.symbol.name)}: ${declared} = storeAndRead<${narrow}>(${first})`],
  };
  const functions = `fun <${name} : ${wide}> storeAndRead(item: ${name}): ${name} ${block(numbered(steps))}\n\nfun main() ${block(numbered([last], 4))}`;
  yield programOf(stage, introductionOf(stage, step), functions, holder?.additions ?? []);
}

/** The user's class around `array`. Its `misuse` only gives the expression that reaches the array. */
function holderOfArray(stage: Stage, step: ForbiddenStep, { index, held, intruder }: Roles): Exploit | undefined {
  const { type } = step.real.symbol.typeParameters[index];
  const door = doorsOf(step.real.symbol).find(({ symbol }) => symbol && symbol === step.member);
  if (!door || door.inputs.length > 0 || !sameType(door.result, builtinType('kotlin.Array', type))) return undefined;
  const misuse: Exploit['misuse'] = (array) => ({ smuggling: [], crash: array });
  const inner: Exploit = {
    additions: [],
    setup: [],
    value: 'array',
    misuse,
    readsBack: false,
    intruder,
    victim: held,
    ending: 'read',
    isDirect: false,
  };
  const access = (target: string): string => `${target}.${door.name}${door.keyword === 'fun' ? '()' : ''}`;
  const [holder] = hostsFor(stage, withArgument(step.real, index, type), { door, slot: 'result', inner, access });
  return holder;
}
