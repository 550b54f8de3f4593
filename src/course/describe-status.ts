import { exceptionName } from './claims';
import type { GoalStatus, Judgement } from './judge';
import type { RunResult } from './toolchain';

export interface StatusText {
  /** Code stands between backticks. */
  summary: string;
  /** The Kotlin that was tried. */
  code?: string;
}

const LONGEST_QUOTE = 120;

function quoteOutput(output: string): string {
  const lines = output.trimEnd().slice(0, LONGEST_QUOTE).replaceAll('`', "'").split('\n');
  return output.trim() === '' ? 'nothing' : lines.map((line) => `\`${line || ' '}\``).join(', ');
}

function describeRun(result: RunResult): string {
  if (result.obstacle !== undefined) return `could not finish. ${result.obstacle}`;
  const exception = exceptionName(result);
  return `prints ${quoteOutput(result.stdout)} and ${exception ? `crashes with \`${exception}\`` : 'ends normally'}.`;
}

/** Why a goal is not met yet, in terms that let the learner try it themselves. Undefined if it is met. */
export function describeStatus(status: GoalStatus, { compiles, objections }: Judgement): StatusText | undefined {
  switch (status.kind) {
    case 'met':
      return undefined;
    case 'held':
      return {
        summary: `This is checked once ${objections.length > 0 ? 'the note below is dealt with' : 'the errors in the code are fixed'}.`,
      };
    case 'notRun':
      return { summary: `This is checked by running the code${compiles ? '' : ', so it has to compile first'}.` };
    case 'failedProbe': {
      const { given, code, compiles: mustCompile } = status.claim;
      const used = given.split(/,\s*(?=\w+:)/).filter((value) => code.match(/\w+/g)?.includes(value.split(':')[0]));
      const setting = used.length > 0 ? `Given ${used.map((value) => `\`${value}\``).join(' and ')}, this` : 'This';
      return { summary: `${setting} ${mustCompile ? 'has to compile' : 'has to be rejected'}:`, code };
    }
    case 'stagedCrash':
      return { summary: status.reason };
    case 'failedRun': {
      const { calling, prints } = status.claim;
      if (calling === undefined) return { summary: `At the moment your program ${describeRun(status.result)}` };
      const wanted = prints === undefined ? '' : `This should print ${quoteOutput(prints)}. `;
      return { summary: `${wanted}With your code it ${describeRun(status.result)}`, code: calling };
    }
  }
}
