/** Several calls in one message, and their answers in one reply, so that the page draws them all in the same frame. */
import { expose, type Endpoint } from 'comlink';

export interface Call {
  name: string;
  args: unknown[];
}

export type Answer = PromiseSettledResult<unknown>;

export type AnswerAll = (calls: Call[]) => Promise<Answer[]>;

/** The worker's side: answers calls of `functions`. */
export function serve(functions: object, endpoint?: Endpoint): void {
  const byName = functions as Record<string, (...args: unknown[]) => unknown>;
  const answerAll: AnswerAll = (calls) =>
    Promise.allSettled(calls.map(async ({ name, args }) => byName[name](...args)));
  expose(answerAll, endpoint);
}
