import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import type * as Service from '../../src/kotlin/run/service';
import { kotlinc } from '../kotlinc/oracle';
import { bundle } from './bundle';
import { median, milliseconds, percentile, type Figure } from './figure';
import { lessonPrograms } from './programs';

type Run = typeof Service.run;

/** Each of these starts a JVM or a worker, so a few are enough. */
const SLOW_SAMPLES = 10;

const ADDITIONS = `fun main() {
  var sum = 0
  for (i in 1..10_000_000) sum += i
  print(sum)
}`;

function additions(run: Run): Figure {
  const samples = [1, 2, 3].map(() => milliseconds(() => assert.equal(run(ADDITIONS).stdout, '-2004260032')));
  return { name: 'Ten million integer additions', value: median(samples), unit: 'ms', atMost: 1000 };
}

async function lessons(run: Run, programs: readonly string[]): Promise<Figure[]> {
  const ours = programs.map((program) => milliseconds(() => run(program)));
  const sample = programs.slice(0, SLOW_SAMPLES);
  for (const program of [...sample, ...sample]) await kotlinc(program);
  const theirs: number[] = [];
  for (const program of sample) theirs.push((await kotlinc(program, { run: true })).ms);
  return [
    { name: 'Lesson, checked and run', value: median(ours), unit: 'ms', atMost: 100 },
    { name: 'Lesson, checked and run, 95th percentile', value: percentile(ours, 0.95), unit: 'ms', atMost: 100 },
    { name: 'Lesson, compiled by a warm kotlinc and launched', value: median(theirs), unit: 'ms' },
    { name: 'Lesson, speed against kotlinc', value: median(theirs) / median(ours), unit: '×', atLeast: 20 },
  ];
}

const FIRST_RUN = `
  const { parentPort, workerData } = require('node:worker_threads');
  const started = performance.now();
  import(workerData.service).then(({ run }) => {
    run(workerData.text);
    parentPort.postMessage(performance.now() - started);
  });`;

async function firstRun(service: string, programs: readonly string[]): Promise<Figure> {
  const samples: number[] = [];
  for (const text of programs.slice(0, SLOW_SAMPLES)) {
    const [ms] = await once(
      new Worker(FIRST_RUN, { eval: true, execArgv: [], workerData: { service, text } }),
      'message',
    );
    samples.push(ms);
  }
  return { name: 'First run in a new worker, loading included', value: median(samples), unit: 'ms' };
}

export async function benchInterpreter(): Promise<Figure[]> {
  const path = await bundle('src/kotlin/run/service.ts');
  const service = pathToFileURL(path).href;
  const { run }: typeof Service = await import(service);
  const programs = lessonPrograms('solution.kt').filter((program) => /\bfun main\(/.test(program));
  return [
    await firstRun(service, programs),
    ...(await lessons(run, programs)),
    additions(run),
    {
      name: 'Interpreter, its checker and library, gzipped',
      value: gzipSync(readFileSync(path)).length / 1000,
      unit: 'kB',
    },
  ];
}
