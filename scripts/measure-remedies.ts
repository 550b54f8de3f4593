/**
 * `npm run measure:remedies [-- --kotlinc] [SET.jsonl...]` prints how many errors get a fix and a counterexample, and
 * fails below the floors. With `--kotlinc`, the real compiler confirms each one.
 */
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { analyze } from '../src/kotlin/analyze';
import { isAboutVariance } from '../src/kotlin/explain/counterexample/forbidden-steps';
import { check, counterexampleFor, fixesFor } from '../src/kotlin/service';
import { kotlinc, type KotlincDiagnostic } from './kotlinc/oracle';

interface Case {
  source: string;
  diagnostics: KotlincDiagnostic[];
}

interface Tally {
  wanted: number;
  offered: number;
  programs: Set<string>;
}

const DEFAULT_SETS = ['topics', 'edits'].map((name) => `../shared/conformance/sets/${name}.jsonl`);
/** kotlinc's codes for variance, mismatch, bound and erasure errors. */
const FIXABLE = /VARIANCE|PROJECT|MISMATCH|WRONG_RECEIVER|NULL_FOR_NONNULL|BOUND|ERASED|REIFIED/;
const ALWAYS_BREAKABLE = ['TYPE_VARIANCE_CONFLICT_ERROR', 'MEMBER_PROJECTED_OUT'];

function count(tally: Tally, isWanted: boolean, programs: readonly string[]): void {
  for (const program of programs) tally.programs.add(program);
  if (isWanted) tally.wanted++;
  if (isWanted && programs.length > 0) tally.offered++;
}

/** Goes by kotlinc's errors, so one that the checker misses counts against it. */
function measure({ source, diagnostics }: Case, fixes: Tally, counterexamples: Tally): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const problems = check(source);
  const { findings } = analyze(source).reporter;
  const matched = new Set<number>();
  for (const { code, line } of errors) {
    const i = problems.findIndex((problem, at) => problem.code === code && problem.line === line && !matched.has(at));
    matched.add(i);
    if (errors.length === 1 && FIXABLE.test(code))
      count(fixes, true, i < 0 ? [] : fixesFor(source, problems[i]).map((fix) => fix.source));
    const program = i < 0 ? null : counterexampleFor(source, problems[i]);
    count(
      counterexamples,
      ALWAYS_BREAKABLE.includes(code) || (i >= 0 && isAboutVariance(findings[i])),
      program ? [program] : [],
    );
  }
}

function report(name: string, { wanted, offered }: Tally, floor: number): void {
  const share = (100 * offered) / wanted;
  console.log(`${name}: ${offered} of ${wanted} (${share.toFixed(1)}%; the floor is ${floor}%)`);
  if (share < floor) process.exitCode = 1;
}

async function confirm(name: string, { programs }: Tally, exception: string | undefined): Promise<void> {
  let confirmed = 0;
  for (const program of programs) {
    const { exit, run } = await kotlinc(program, { run: !!exception });
    if (exit === 'OK' && run?.exception === exception) confirmed++;
    else console.error(`Not confirmed:\n${program}`);
  }
  console.log(`${name} confirmed by kotlinc: ${confirmed} of ${programs.size} distinct programs`);
  if (confirmed < programs.size) process.exitCode = 1;
}

const { values, positionals } = parseArgs({ options: { kotlinc: { type: 'boolean' } }, allowPositionals: true });
const sets = positionals.length > 0 ? positionals : DEFAULT_SETS;
const missing = sets.find((set) => !existsSync(set));
if (missing) {
  console.error(`There is no ${missing}. The conformance sets are not part of the repository.`);
  process.exit(2);
}

const [fixes, counterexamples] = [0, 1].map((): Tally => ({ wanted: 0, offered: 0, programs: new Set() }));
for (const line of sets.flatMap((set) => readFileSync(set, 'utf8').trim().split('\n'))) {
  measure(JSON.parse(line) as Case, fixes, counterexamples);
}
report('Single-error files with a fix', fixes, 70);
report('Variance errors with a counterexample', counterexamples, 90);
if (values.kotlinc) {
  await confirm('Fixes', fixes, undefined);
  await confirm('Counterexamples', counterexamples, 'java.lang.ClassCastException');
}
