/** Tells a forbidden step and its exploit as a `main` with three or four numbered comments. */
import { anyType } from '../../types/builtins';
import { sameType } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { ClassType, Type } from '../../types/type';
import { capitalize, code, withArticle } from '../wording/phrases';
import { asClass } from './choose-types';
import { slipsThroughUnboxing, type Exploit } from './exploit';
import type { ForbiddenStep } from './forbidden-steps';
import { programOf } from './program';
import { block, identifier, numbered, variableFor, type Step } from './source-text';
import type { Stage } from './stage';

export const CRASH = 'ClassCastException.';

export function a(stage: Stage, type: Type): string {
  return withArticle(code(stage.print(type)));
}

function pluralOf(name: string): string {
  if (name === 'any') return 'anything';
  if (/[cC]hild$/.test(name)) return `${name}ren`;
  if (/[^s]s$/.test(name)) return `all${capitalize(name)}`;
  return `${name.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=s|x|ch|sh)$/, 'e')}s`;
}

/** `dogs` and `animals`, after the type argument in which the two types differ. */
export function variablesOf({ real, view }: ForbiddenStep): [real: string, view: string] {
  const index = Math.max(
    0,
    view.args.findIndex(({ type }, i) => !type || !sameType(type, real.args[i]?.type ?? type)),
  );
  const nameOf = (type: ClassType): string => {
    const argument = asClass(type.args[index]?.type);
    if (!argument) return variableFor(type.symbol.name);
    const singular = variableFor(argument.symbol.name);
    return type.symbol.name.startsWith('Function') ? `for${capitalize(singular)}` : pluralOf(singular);
  };
  const names: [string, string] = [nameOf(real), nameOf(view)];
  return names[0] === names[1] ? ['real', 'disguised'] : names;
}

export function introductionOf(stage: Stage, step: ForbiddenStep): string {
  const note = step.standsIn ? ' Your own type arguments cannot show the crash, so others stand in for them.' : '';
  if (step.kind === 'mismatch') return `What if ${a(stage, step.real)} could be used as ${a(stage, step.view)}?${note}`;
  if (step.kind === 'projection')
    return `What if ${a(stage, step.projected)} let you ${step.member?.kind === 'variable' ? 'assign' : 'call'} ${code(step.member?.name ?? 'it')}?${note}`;
  const { name, variance } = step.parameter;
  const use = step.member ? `in ${code(step.member.name)}` : 'in this supertype';
  return `What if Kotlin allowed ${code(`${variance} ${name}`)} ${use}? ${code('@UnsafeVariance')} switches the check off, so you can see.`;
}

/** The step by which the object comes to be held as the wrong type. `viaAny` keeps the cast from smart casting `real`. */
export function disguise(stage: Stage, step: ForbiddenStep, real: string, view: string, viaAny = false): Step {
  const type = stage.print(step.view);
  if (step.kind === 'position') {
    const { name, variance } = step.parameter;
    return {
      says: `${code(name)} is ${code(variance)}, so the same object also passes for ${a(stage, step.view)}.`,
      does: [`val ${view}: ${type} = ${real}`],
    };
  }
  if (step.kind === 'mismatch') {
    return {
      says: `Kotlin refuses to treat it as ${a(stage, step.view)}. An unchecked cast forces the step.`,
      does: [`val ${view} = ${real} as ${viaAny ? 'Any as ' : ''}${type}`],
    };
  }
  const name = step.name && ![real, view].includes(step.name) ? identifier(step.name) : 'projected';
  return {
    says: `It fits ${code(stage.print(step.projected))}, which lets nothing in. A cast forces the way open.`,
    does: [`val ${name}: ${stage.print(step.projected)} = ${real}`, `val ${view} = ${name} as ${type}`],
  };
}

/** After the cast the variable has both types. A function that gives the narrower result wins, but a `var` does not. */
function survivesSmartCast({ real, view }: ForbiddenStep, { additions }: Exploit): boolean {
  const widens = view.args.every(
    ({ variance, type }, i) => variance === 'invariant' && isSubtype(real.args[i]?.type ?? anyType(), type),
  );
  return widens && !additions.some(({ door }) => door?.keyword === 'var');
}

export function tell(stage: Stage, step: ForbiddenStep, exploit: Exploit): string {
  const [real, view] = variablesOf(step);
  const { smuggling, crash } = exploit.misuse(view, real);
  const [intruder, victim] = [a(stage, exploit.intruder), a(stage, exploit.victim)];
  const the = `the ${code(stage.print(exploit.intruder))}`;
  const annotation = /^(object |\{)/.test(exploit.value) ? `: ${stage.print(step.real)}` : '';
  const holdsIntruder = smuggling.length === 0 && exploit.ending === 'read';
  const boxed =
    / = /.test(crash) && slipsThroughUnboxing({ isDirect: true, victim: exploit.victim })
      ? ' (The `?` stops the JVM from quietly converting the number.)'
      : '';
  const ending =
    exploit.ending === 'call'
      ? `So code that was written for ${victim} is handed ${intruder}: ${CRASH}`
      : `${holdsIntruder ? code(view) : 'The original still'} promises ${victim}, but out comes ${the}: ${CRASH}${boxed}`;
  const steps: Step[] = [
    {
      says: `This really is ${a(stage, step.real)}${holdsIntruder ? `, with ${intruder} in it` : ''}.`,
      does: [...exploit.setup, `val ${real}${annotation} = ${exploit.value}`],
    },
    disguise(stage, step, real, view, exploit.readsBack && !survivesSmartCast(step, exploit)),
    ...(smuggling.length > 0
      ? [{ says: `Through ${code(view)}, ${intruder} goes in where only ${victim} belongs.`, does: smuggling }]
      : []),
    { says: ending, does: [crash] },
  ];
  return programOf(stage, introductionOf(stage, step), `fun main() ${block(numbered(steps))}`, exploit.additions);
}
