import { afterEach, expect, test, vi } from 'vitest';
import { serve } from './batch';
import { Supervisor, WorkerLostError } from './supervisor';

const PATIENCE = { callMs: 60_000, firstCallMs: 60_000 };
const never = () => new Promise(() => {});
const ports = [];

/** A supervisor of message ports. `functionsOf` gets the port and how many came before it. */
function supervise(functionsOf, maxBatch) {
  let count = 0;
  return new Supervisor(
    () => {
      const { port1, port2 } = new MessageChannel();
      ports.push(port1);
      serve(functionsOf(port1, count++), port2);
      return Object.assign(port1, { terminate: () => port1.close() });
    },
    PATIENCE,
    maxBatch,
  );
}

afterEach(() => {
  vi.useRealTimers();
  ports.splice(0).forEach((port) => port.close());
});

test('of a burst of calls only the newest is answered, and those between never run', async () => {
  const seen = [];
  const supervisor = supervise(() => ({ echo: (text) => (seen.push(text), text) }));
  let controller;
  const calls = [];
  for (const text of ['a', 'ab', 'abc']) {
    controller?.abort();
    controller = new AbortController();
    calls.push(supervisor.call('echo', [text], controller.signal));
    await Promise.resolve();
  }
  expect((await Promise.allSettled(calls)).map(({ value }) => value)).toEqual([undefined, undefined, 'abc']);
  expect(seen).toEqual(['a', 'abc']);
});

test('calls about one text are answered in one reply, and a call about another in the next', async () => {
  let replies = 0;
  const supervisor = supervise((port) => {
    port.addEventListener('message', () => replies++);
    return { echo: (text) => text, length: (text) => text.length };
  });
  const calls = [
    supervisor.call('echo', ['one']),
    supervisor.call('length', ['one']),
    supervisor.call('echo', ['two']),
  ];
  expect(await Promise.all(calls)).toEqual(['one', 3, 'two']);
  expect(replies).toBe(2);
});

test('where calls go singly, those behind the running one can still be dropped', async () => {
  const seen = [];
  const supervisor = supervise(() => ({ search: (_text, problem) => seen.push(problem) }), 1);
  const controller = new AbortController();
  const calls = [1, 2, 3].map((problem) => supervisor.call('search', ['text', problem], controller.signal));
  await Promise.resolve();
  controller.abort();
  await Promise.allSettled(calls);
  expect(seen).toEqual([1]);
});

test('a call that hangs does not fail the others that went with it', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const supervisor = supervise(() => ({
    hang: () => (vi.advanceTimersByTime(PATIENCE.firstCallMs), never()),
    echo: (text) => text,
  }));
  const [hung, echoed] = await Promise.allSettled([
    supervisor.call('hang', ['text']),
    supervisor.call('echo', ['text']),
  ]);
  expect([hung.status, echoed.value]).toEqual(['rejected', 'text']);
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
