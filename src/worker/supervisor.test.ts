import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { Supervisor, WorkerLostError } from './supervisor';

const PATIENCE = { callMs: 60_000, firstCallMs: 60_000 };
const never = () => new Promise(() => {});
const ports = [];

/** A supervisor of message ports. `functionsOf` gets the port and how many came before it. */
function supervise(functionsOf) {
  let count = 0;
  return new Supervisor(() => {
    const { port1, port2 } = new MessageChannel();
    ports.push(port1);
    expose(functionsOf(port1, count++), port2);
    return Object.assign(port1, { terminate: () => port1.close() });
  }, PATIENCE);
}

afterEach(() => {
  vi.useRealTimers();
  ports.splice(0).forEach((port) => port.close());
});

test('of a burst of calls only the newest is answered, and those between never run', async () => {
  const seen = [];
  const supervisor = supervise(() => ({ echo: (text) => (seen.push(text), text) }));
  let controller;
  const calls = ['a', 'ab', 'abc'].map((text) => {
    controller?.abort();
    controller = new AbortController();
    return supervisor.call('echo', [text], controller.signal);
  });
  expect((await Promise.allSettled(calls)).map(({ value }) => value)).toEqual([undefined, undefined, 'abc']);
  expect(seen).toEqual(['a', 'abc']);
});

test('a second call about the same text does not wait for the answer to the first', async () => {
  const supervisor = supervise(() => ({ hang: never, echo: (text) => text }));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  void supervisor.call('hang', ['text']);
  expect(await supervisor.call('echo', ['text'])).toBe('text');
});

test('a function that throws fails its call and keeps its worker', async () => {
  const supervisor = supervise((_, count) => ({ fail: () => Promise.reject(new Error('no')), count: () => count }));
  await expect(supervisor.call('fail', [])).rejects.toThrow('no');
  expect(await supervisor.call('count', [])).toBe(0);
});

test('a crashed worker is replaced and the call is tried again', async () => {
  const supervisor = supervise((port, count) => ({
    count: () => (count > 0 ? count : (port.dispatchEvent(new Event('error')), never())),
  }));
  expect(await supervisor.call('count', [])).toBe(1);
});

test('a call that hangs twice fails, and the next is answered', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const supervisor = supervise((_, count) => ({
    hang: () => (vi.advanceTimersByTime(PATIENCE.firstCallMs), never()),
    count: () => count,
  }));
  await expect(supervisor.call('hang', [])).rejects.toThrow(WorkerLostError);
  expect(await supervisor.call('count', [])).toBe(2);
});
