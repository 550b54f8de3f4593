import { wrap, type Endpoint } from 'comlink';

type RemoteFunctions = Record<string, (...args: unknown[]) => Promise<unknown>>;

export interface SupervisedWorker extends Endpoint {
  terminate(): void;
}

/** The worker crashed, hung or did not load, twice in a row. */
export class WorkerLostError extends Error {}

interface Job {
  name: string;
  args: unknown[];
  signal: AbortSignal | undefined;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

interface Connection {
  worker: SupervisedWorker;
  remote: RemoteFunctions;
  /** Each ends one call in progress. */
  rejections: Set<(error: WorkerLostError) => void>;
}

export interface Patience {
  /** How long one call may take. */
  callMs: number;
  /** The same for the very first call, which also waits for the download. */
  firstCallMs: number;
}

/**
 * Calls a worker's functions in order, about one text at a time. A waiting call whose signal aborts is dropped, so a burst of keystrokes
 * costs one check. A worker that crashes or hangs is replaced, and the call is tried once more.
 */
export class Supervisor {
  private readonly queue: Job[] = [];
  private readonly running = new Set<Job>();
  private connection: Connection | null = null;
  private hasAnswered = false;

  constructor(
    private readonly spawn: () => SupervisedWorker,
    private readonly patience: Patience,
  ) {}

  call(name: string, args: unknown[], signal?: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.queue.push({ name, args, signal, resolve, reject });
      this.startWaitingJobs();
    });
  }

  private startWaitingJobs(): void {
    while (this.queue.length > 0 && this.mayStart(this.queue[0])) {
      const job = this.queue.shift()!;
      this.running.add(job);
      void this.attemptTwice(job)
        .then(job.resolve, job.reject)
        .finally(() => {
          this.running.delete(job);
          this.startWaitingJobs();
        });
    }
  }

  /** A second call about the same text goes at once: otherwise the diagram would wait a frame behind the check. */
  private mayStart(job: Job): boolean {
    const [first, second] = this.running;
    return !first || (!second && typeof job.args[0] === 'string' && job.args[0] === first.args[0]);
  }

  private async attemptTwice(job: Job): Promise<unknown> {
    try {
      return await this.attempt(job);
    } catch (error) {
      if (error instanceof WorkerLostError) return this.attempt(job);
      throw error;
    }
  }

  private async attempt({ name, args, signal }: Job): Promise<unknown> {
    signal?.throwIfAborted();
    const connection = (this.connection ??= this.connect());
    const limit = this.hasAnswered ? this.patience.callMs : this.patience.firstCallMs;
    const watchdog = setTimeout(() => this.discard(connection, 'The checker took too long.'), limit);
    let lose: (error: WorkerLostError) => void = () => {};
    try {
      const value = await new Promise((resolve, reject) => {
        connection.rejections.add((lose = reject));
        connection.remote[name](...args).then(resolve, reject);
      });
      this.hasAnswered = true;
      signal?.throwIfAborted();
      return value;
    } finally {
      clearTimeout(watchdog);
      connection.rejections.delete(lose);
    }
  }

  private connect(): Connection {
    const worker = this.spawn();
    const connection: Connection = {
      worker,
      remote: wrap(worker) as unknown as RemoteFunctions,
      rejections: new Set(),
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.discard(connection, 'The checker stopped unexpectedly.');
    });
    return connection;
  }

  private discard(connection: Connection, reason: string): void {
    connection.worker.terminate();
    if (this.connection === connection) this.connection = null;
    connection.rejections.forEach((reject) => reject(new WorkerLostError(reason)));
  }
}
