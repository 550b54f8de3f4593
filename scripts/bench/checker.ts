import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { HOSTILE_PROGRAMS } from '../../src/kotlin/robustness/hostile-programs';
import type * as Service from '../../src/kotlin/service';
import { kotlinc } from '../kotlinc/oracle';
import { bundle } from './bundle';
import { mean, median, milliseconds, type Figure } from './figure';
import { lessonPrograms, longProgram } from './programs';

type Check = typeof Service.check;

let edits = 0;

/** The median time of a warm check. The text differs each time, since the service remembers its last answer. */
function checkTime(check: Check, text: string, rounds: number): number {
  const samples = Array.from({ length: 2 * rounds }, () => milliseconds(() => check(`${text}\n// ${edits++}`)));
  return median(samples.slice(rounds));
}

async function besideKotlinc(check: Check, programs: readonly string[]): Promise<Figure[]> {
  const theirs: number[] = [];
  for (const program of [...programs, ...programs]) theirs.push((await kotlinc(program)).ms);
  const warm = median(theirs.slice(programs.length));
  const ours = median(programs.map((program) => checkTime(check, program, 10)));
  return [
    { name: 'Lesson, checked', value: ours, unit: 'ms' },
    { name: 'Lesson, compiled by a warm kotlinc', value: warm, unit: 'ms' },
    { name: 'Lesson, speed against kotlinc', value: warm / ours, unit: '×', atLeast: 20 },
  ];
}

const REPEATED_CHECK = `
  const { parentPort, workerData } = require('node:worker_threads');
  let edits = 0;
  import(workerData.service).then(({ check }) =>
    parentPort.on('message', () => {
      const started = performance.now();
      check(workerData.text + '// ' + edits++);
      parentPort.postMessage(performance.now() - started);
    }),
  );`;

async function timeNextCheck(worker: Worker): Promise<number> {
  worker.postMessage(null);
  const [ms] = await once(worker, 'message');
  return ms;
}

const WARM_UP_ROUNDS = 12;
const TIMED_ROUNDS = 24;

/** Each size has a worker to itself, as in the page. They take turns, so that a busy spell falls on both alike. */
async function longFiles(service: string, check: Check): Promise<Figure[]> {
  const texts = [longProgram(1_000), longProgram(10_000)];
  const faults = check(texts[0]).filter(({ severity }) => severity === 'error' || severity === 'unsupported');
  assert.deepEqual(faults, [], 'the long program is valid');
  const [long, longer] = texts.map(
    (text) => new Worker(REPEATED_CHECK, { eval: true, execArgv: [], workerData: { service, text } }),
  );
  const [longTimes, longerTimes]: number[][] = [[], []];
  for (let round = 0; round < WARM_UP_ROUNDS + TIMED_ROUNDS; round++) {
    for (let i = 0; i < 10; i++) longTimes.push(await timeNextCheck(long));
    longerTimes.push(await timeNextCheck(longer));
  }
  await Promise.all([long.terminate(), longer.terminate()]);
  const [warm, warmLonger] = [longTimes.slice(10 * WARM_UP_ROUNDS), longerTimes.slice(WARM_UP_ROUNDS)];
  return [
    { name: '1,000 lines', value: median(warm), unit: 'ms', atMost: 50 },
    { name: '1,000 lines, while V8 is still optimising', value: median(longTimes.slice(0, 30)), unit: 'ms' },
    { name: '10,000 lines', value: median(warmLonger), unit: 'ms' },
    // Means, since every long check holds its share of collections and busy spells, and the median short one does not.
    { name: '10,000 lines against 1,000', value: mean(warmLonger) / mean(warm), unit: '×', atMost: 12 },
  ];
}

const FIRST_CHECK = `
  const { parentPort, workerData } = require('node:worker_threads');
  const started = performance.now();
  import(workerData.service).then(({ check }) => {
    check(workerData.text);
    parentPort.postMessage(performance.now() - started);
  });`;

/** From loading the checker to its first verdict. A worker that needs more than 512 MB fails the run. */
async function timeInNewWorker(service: string, text: string): Promise<number> {
  const resourceLimits = { maxOldGenerationSizeMb: 512 };
  const worker = new Worker(FIRST_CHECK, { eval: true, execArgv: [], resourceLimits, workerData: { service, text } });
  const [ms] = await once(worker, 'message');
  return ms;
}

async function inNewWorkers(service: string, programs: readonly string[]): Promise<Figure[]> {
  const first: number[] = [];
  for (const text of programs) first.push(await timeInNewWorker(service, text));
  let slowest = { name: '', ms: 0 };
  for (const [name, { source }] of Object.entries(HOSTILE_PROGRAMS)) {
    const ms = await timeInNewWorker(service, source);
    if (ms > slowest.ms) slowest = { name, ms };
  }
  return [
    { name: 'First check in a new worker, loading included', value: median(first), unit: 'ms', atMost: 150 },
    { name: `Slowest hostile program (${slowest.name})`, value: slowest.ms, unit: 'ms', atMost: 1000 },
  ];
}

export async function benchChecker(): Promise<Figure[]> {
  const path = await bundle('src/kotlin/service.ts');
  const service = pathToFileURL(path).href;
  const { check }: typeof Service = await import(service);
  const programs = lessonPrograms('start.kt');
  const size = gzipSync(readFileSync(path)).length / 1000;
  return [
    ...(await inNewWorkers(service, programs)),
    ...(await longFiles(service, check)),
    ...(await besideKotlinc(check, programs)),
    { name: 'Checker, explanations and library, gzipped', value: size, unit: 'kB', atMost: 450 },
  ];
}
