/** A drill as a program, and its answer, which comes from the checker. */
import { findAnswer, hasType } from '../claims';
import { examplesUsedBy } from '../examples';
import type { Finding, Toolchain } from '../toolchain';
import type { Drill } from './drill';

export interface Question {
  /** In `prompt` and `choices`, code stands between backticks. */
  prompt: string;
  code: string;
  /** The declarations that `code` relies on. */
  declarations: string;
  /** `code`, and then the declarations. */
  program: string;
  choices: string[];
  /** The offset of what the question is about: the value, the result, or the type parameter. */
  focus: number;
}

const MODIFIERS = ['out', 'in'] as const;

const MISMATCHES = /_MISMATCH$|^MEMBER_PROJECTED_OUT$|^NULL_FOR_NONNULL_TYPE$/;
const VARIANCE_CONFLICTS = /^TYPE_VARIANCE_CONFLICT/;

function wording(drill: Drill): Pick<Question, 'prompt' | 'code' | 'choices' | 'focus'> {
  const choices = ['Yes', 'No'];
  switch (drill.kind) {
    case 'assign': {
      const code = `fun drill(value: ${drill.from}) {\n    val target: ${drill.to} = value\n}`;
      return { prompt: 'Is this assignable?', code, choices, focus: code.lastIndexOf('value') };
    }
    case 'write': {
      const code = `fun drill(target: ${drill.target}, value: ${drill.value}) {\n    ${drill.code}\n}`;
      return { prompt: 'Is this write allowed?', code, choices, focus: code.lastIndexOf('value') };
    }
    case 'read': {
      const code = `fun drill(source: ${drill.source}) {\n    val result = ${drill.code}\n}`;
      const types = drill.options.map((type) => `\`${type}\``);
      return { prompt: 'What type does this read give?', code, choices: types, focus: code.indexOf('result') };
    }
    case 'modifier': {
      const code = ['interface Drill<T> {', ...drill.members.map((member) => `    ${member}`), '}'].join('\n');
      return {
        prompt: 'Which modifier is legal on `T`?',
        code,
        choices: ['`out`', '`in`', 'Neither'],
        focus: code.indexOf('T>'),
      };
    }
  }
}

export function poseQuestion(drill: Drill, examples: string): Question {
  const { prompt, code, choices, focus } = wording(drill);
  const declarations = examplesUsedBy([code, ...choices].join('\n'), examples);
  return { prompt, code, choices, focus, declarations, program: `${code}\n\n${declarations}`.trimEnd() + '\n' };
}

function withModifier(program: string, modifier: string): string {
  return program.replace('<T>', `<${modifier} T>`);
}

/** Whether the program is accepted; undefined if the checker objects to something that the drill is not about. */
async function verdict(program: string, topic: RegExp | null, toolchain: Toolchain): Promise<boolean | undefined> {
  const findings = (await toolchain.check(program)).filter(({ severity }) => severity !== 'info');
  const isOnTopic = ({ code, severity }: Finding): boolean =>
    severity === 'error' && topic !== null && topic.test(code);
  return findings.every(isOnTopic) ? findings.length === 0 : undefined;
}

/** The index of the right choice; undefined for a drill that has no single fair answer. */
export async function solveDrill(drill: Drill, examples: string, toolchain: Toolchain): Promise<number | undefined> {
  const { program } = poseQuestion(drill, examples);
  if (drill.kind === 'read') {
    if (!(await verdict(program, null, toolchain))) return undefined;
    const choices = drill.options.map((type) => ({ claim: hasType(`source: ${drill.source}`, drill.code, type) }));
    return findAnswer(program, choices, toolchain);
  }
  if (drill.kind === 'modifier') {
    const legal: (boolean | undefined)[] = [];
    for (const modifier of MODIFIERS)
      legal.push(await verdict(withModifier(program, modifier), VARIANCE_CONFLICTS, toolchain));
    if (legal.includes(undefined) || legal.every(Boolean)) return undefined;
    return legal.includes(true) ? legal.indexOf(true) : MODIFIERS.length;
  }
  const accepted = await verdict(program, MISMATCHES, toolchain);
  return accepted === undefined ? undefined : Number(!accepted);
}
