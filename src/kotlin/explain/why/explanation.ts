import type { ResolvedFile } from '../../infer/resolved-file';
import type { Span } from '../../syntax/ast';
import type { Variance } from '../../types/type';
import { placeOf, type Place } from '../wording/places';
import type { TypeNames } from '../wording/type-names';

/** One claim, and the claims that it rests on. Code in the text stands between backticks. */
export interface Step<Where = Place> {
  text: string;
  /** Present where the step is the answer to a question about two types. */
  holds?: boolean;
  /** Present where the step is about a variance. */
  variance?: Variance;
  at?: Where;
  because?: Step<Where>[];
}

export type Verdict = 'allowed' | 'rejected' | 'warning' | 'hint' | 'unchecked';

export interface Explanation {
  verdict: Verdict;
  /** The root cause. */
  summary: string;
  /** The code that is explained. */
  at?: Place;
  steps: Step[];
}

export type Reason = Step<Span>;

/** An explanation before its spans have line numbers and its unknowns a legend. */
export interface Draft {
  summary: string;
  steps: Reason[];
}

export interface Context {
  file: ResolvedFile;
  names: TypeNames;
}

export function finish({ file, names }: Context, draft: Draft, verdict: Verdict, at?: Span): Explanation {
  const located = (reason: Reason): Step => ({
    ...reason,
    at: reason.at && placeOf(file, reason.at),
    because: reason.because?.length ? reason.because.map(located) : undefined,
  });
  const inSummary = names.legend(draft.summary);
  const inSteps = names.legend(draft.steps.flatMap(textsOf).join(' ')).filter((line) => !inSummary.includes(line));
  return {
    verdict,
    summary: [draft.summary, ...inSummary].join(' '),
    at: at && placeOf(file, at),
    steps: [...draft.steps, ...inSteps.map((text) => ({ text }))].map(located),
  };
}

function textsOf({ text, because = [] }: Reason): string[] {
  return [text, ...because.flatMap(textsOf)];
}

/** The summary, then the steps as an indented list. */
export function explanationToText({ summary, steps }: Explanation): string {
  const lines = ({ text, at, because = [] }: Step, depth: number): string[] => [
    `${'  '.repeat(depth)}- ${text}${at ? ` (line ${at.line})` : ''}`,
    ...because.flatMap((step) => lines(step, depth + 1)),
  ];
  return [summary, ...steps.flatMap((step) => lines(step, 0))].join('\n');
}
