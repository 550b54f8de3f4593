import type { Claim, ProbeClaim, RunClaim } from './content';
import { blocksCompiling, type Finding, type RunResult, type Toolchain } from './toolchain';

/** The claim that `expression` has exactly this type: a mutable list of it fits no other. */
export function hasType(given: string, expression: string, type: string): ProbeClaim {
  const code = `val found = ${expression}\nval all = mutableListOf(found)\nval same: MutableList<${type}> = all`;
  return { kind: 'probe', given, code, compiles: true };
}

export function lineCount(text: string): number {
  return text.split('\n').length;
}

/** Checks all the probes at once, each as a function of its own after the program. */
export async function testProbes(text: string, probes: ProbeClaim[], toolchain: Toolchain): Promise<boolean[]> {
  if (probes.length === 0) return [];
  let program = text;
  const places = probes.map(({ given, code }, index) => {
    const signatureLine = lineCount(program) + 1;
    program += `\nprivate fun courseProbe${index}(${given}) {\n${code}\n}`;
    return { signatureLine, lastLine: lineCount(program) };
  });
  const findings = (await toolchain.check(program)).filter(blocksCompiling);
  // An unclosed comment or string would swallow the probes, and so pass them all.
  if (findings.some(({ code }) => code === 'SYNTAX')) return probes.map(() => false);
  return probes.map(({ compiles }, index) => {
    const { signatureLine, lastLine } = places[index];
    const own = findings.filter(({ line }) => line >= signatureLine && line <= lastLine);
    if (compiles) return own.length === 0;
    return own.length > 0 && own.every(({ line, severity }) => line > signatureLine && severity === 'error');
  });
}

async function withMain(text: string, statements: string, toolchain: Toolchain): Promise<string> {
  const { declarations } = await toolchain.outline(text);
  const renamed = declarations
    .filter(({ kind, name }) => kind === 'function' && name === 'main')
    .reduceRight((rest, { nameSpan }) => `${rest.slice(0, nameSpan.start)}ownMain${rest.slice(nameSpan.end)}`, text);
  return `${renamed}\nfun main() {\n${statements}\n}\n`;
}

export async function runFor({ calling }: RunClaim, text: string, toolchain: Toolchain): Promise<RunResult> {
  return toolchain.run(calling === undefined ? text : await withMain(text, calling, toolchain));
}

export function exceptionName({ exception }: RunResult): string | undefined {
  return exception?.split('.').at(-1);
}

export function runMatches({ prints, throws }: RunClaim, result: RunResult): boolean {
  if (result.obstacle !== undefined || exceptionName(result) !== throws) return false;
  return prints === undefined || result.stdout.trimEnd() === prints.trimEnd();
}

/** Which of the claims hold for `text`. */
async function testClaims(text: string, claims: Claim[], toolchain: Toolchain): Promise<boolean[]> {
  const probes = claims.filter((claim) => claim.kind === 'probe');
  const probeResults = await testProbes(text, probes, toolchain);
  let findings: Finding[] | undefined;
  const runs = new Map<string | undefined, RunResult>();

  async function test(claim: Claim): Promise<boolean> {
    if (claim.kind === 'probe') return probeResults[probes.indexOf(claim)];
    if (claim.kind === 'run') {
      const result = runs.get(claim.calling) ?? (await runFor(claim, text, toolchain));
      runs.set(claim.calling, result);
      return runMatches(claim, result);
    }
    findings ??= (await toolchain.check(text)).filter(blocksCompiling);
    if (claim.kind === 'compiles') return findings.length === 0;
    const onLine = findings.filter(({ line }) => line === claim.line);
    return claim.compiles ? onLine.length === 0 : onLine.some(({ severity }) => severity === 'error');
  }

  const results: boolean[] = [];
  for (const claim of claims) results.push(await test(claim));
  return results;
}

/** The index of the one choice whose claim holds; undefined if none does, or several do. */
export async function findAnswer(
  text: string,
  choices: { claim: Claim }[],
  toolchain: Toolchain,
): Promise<number | undefined> {
  const claims = choices.map(({ claim }) => claim);
  const results = await testClaims(text, claims, toolchain);
  return results.filter(Boolean).length === 1 ? results.indexOf(true) : undefined;
}
