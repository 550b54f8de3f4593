/** `npm run bench [-- SUITE...]` prints each figure beside its target, as Markdown tables. */
import { cpus } from 'node:os';
import { benchLoading, benchMemory, benchTyping } from './browser';
import { benchChecker } from './checker';
import type { Figure, Suite } from './figure';
import { benchInterpreter } from './interpreter';

const SUITES: Readonly<Record<string, Suite>> = {
  checker: benchChecker,
  loading: benchLoading,
  typing: benchTyping,
  memory: benchMemory,
  interpreter: benchInterpreter,
};

function row({ name, value, unit, atMost, atLeast }: Figure): string {
  const amount = (number: number): string => `${Number(number.toPrecision(3)).toLocaleString('en')} ${unit}`.trim();
  const limits = [
    atMost === undefined ? '' : `at most ${amount(atMost)}`,
    atLeast === undefined ? '' : `at least ${amount(atLeast)}`,
  ];
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  return `| ${name} | ${amount(value)} | ${limits.join('')}${met ? '' : ' (missed)'} |`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of names) {
  const rows = (await SUITES[name]()).map(row);
  console.log(['', `## ${name}`, '', '| Figure | Measured | Target |', '| --- | --- | --- |', ...rows].join('\n'));
}
