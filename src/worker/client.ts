/** `kotlin/service`, as the page reaches it: the same functions, answered by a worker. */
import type * as serviceModule from '../kotlin/service';
import { Supervisor } from './supervisor';

type Module = typeof serviceModule;
type AnyFunction = (...args: never[]) => unknown;

export type ServiceName = { [Name in keyof Module]: Module[Name] extends AnyFunction ? Name : never }[keyof Module];
export type ServiceArguments<Name extends ServiceName> = Parameters<Module[Name]>;
export type ServiceResult<Name extends ServiceName> = Awaited<ReturnType<Module[Name]>>;

const PATIENCE = { callMs: 5_000, firstCallMs: 60_000 };

/** Each of these checks many variants of the text, and a keystroke must not wait for that. */
const SEARCHES: readonly ServiceName[] = ['fixesFor', 'counterexampleFor'];

const spawn = (name: string): Worker =>
  new Worker(new URL('./service.worker.ts', import.meta.url), { type: 'module', name });
const checker = new Supervisor(() => spawn('checker'), PATIENCE);
const searcher = new Supervisor(() => spawn('searcher'), PATIENCE, 1);

/** Rejects if `signal` aborts before the answer arrives, if the function throws, or if the worker is lost twice. */
export function callService<Name extends ServiceName>(
  name: Name,
  args: ServiceArguments<Name>,
  signal?: AbortSignal,
): Promise<ServiceResult<Name>> {
  const supervisor = SEARCHES.includes(name) ? searcher : checker;
  return supervisor.call(name, args, signal) as Promise<ServiceResult<Name>>;
}
