import { wrap, type Endpoint } from 'comlink';
import type { Answer, AnswerAll, Call } from './batch';

export interface SupervisedWorker extends Endpoint {
  terminate(): void;
}

/** The worker crashed, hung or did not load, twice in a row. */
export class WorkerLostError extends Error {}

interface Job extends Call {
  signal: AbortSignal | undefined;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

interface Connection {
  worker: SupervisedWorker;
  answerAll: AnswerAll;
  /** Ends the request in progress. */
  lose?(error: WorkerLostError): void;
}

export interface Patience {
  /** How long one call may take. */
  callMs: number;
  /** The same for the very first call, which also waits for the download. */
  firstCallMs: number;
}

/**
 * Calls a worker's functions in order. Waiting calls about one text go together, and one whose signal aborts is dropped,
 * so a burst of keystrokes costs one check. A worker that crashes or hangs is replaced, and each call is tried once more.
 */
export class Supervisor {
  private queue: Job[] = [];
  private isWorking = false;
  private connection: Connection | null = null;
  private hasAnswered = false;

  constructor(
    private readonly spawn: () => SupervisedWorker,
    private readonly patience: Patience,
    /** A batch cannot be dropped once it has begun, so slow calls go singly. */
    private readonly maxBatch = Infinity,
  ) {}

  call(name: string, args: unknown[], signal?: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.queue.push({ name, args, signal, resolve, reject });
      if (this.isWorking) return;
      this.isWorking = true;
      // The other calls that this keystroke causes are still to be made.
      queueMicrotask(() => void this.work());
    });
  }

  private async work(): Promise<void> {
    for (let jobs = this.takeBatch(); jobs.length > 0; jobs = this.takeBatch()) {
      try {
        await this.attempt(jobs);
      } catch {
        // One by one, so that a call that is to blame fails alone.
        for (const job of jobs.filter(isWanted)) await this.attempt([job]).catch(job.reject);
      }
    }
    this.isWorking = false;
  }

  private takeBatch(): Job[] {
    this.queue = this.queue.filter(isWanted);
    const others = this.queue.findIndex(({ args }) => args[0] !== this.queue[0].args[0]);
    return this.queue.splice(0, Math.min(others < 0 ? this.queue.length : others, this.maxBatch));
  }

  private async attempt(jobs: Job[]): Promise<void> {
    const connection = (this.connection ??= this.connect());
    const limit = this.hasAnswered ? this.patience.callMs : this.patience.firstCallMs;
    const watchdog = setTimeout(() => this.discard(connection, 'The checker took too long.'), limit);
    try {
      const answers = await new Promise<Answer[]>((resolve, reject) => {
        connection.lose = reject;
        connection.answerAll(jobs.map(({ name, args }) => ({ name, args }))).then(resolve, reject);
      });
      this.hasAnswered = true;
      jobs.forEach((job, index) => settle(job, answers[index]));
    } finally {
      clearTimeout(watchdog);
    }
  }

  private connect(): Connection {
    const worker = this.spawn();
    const connection: Connection = { worker, answerAll: wrap<AnswerAll>(worker) };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.discard(connection, 'The checker stopped unexpectedly.');
    });
    return connection;
  }

  private discard(connection: Connection, reason: string): void {
    connection.worker.terminate();
    if (this.connection === connection) this.connection = null;
    connection.lose?.(new WorkerLostError(reason));
  }
}

/** Rejects a job that is not. */
function isWanted({ signal, reject }: Job): boolean {
  if (signal?.aborted) reject(signal.reason);
  return !signal?.aborted;
}

function settle(job: Job, answer: Answer): void {
  if (!isWanted(job)) return;
  if (answer.status === 'fulfilled') job.resolve(answer.value);
  else job.reject(answer.reason);
}
