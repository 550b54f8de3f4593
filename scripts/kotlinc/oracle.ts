/** The real Kotlin compiler, in one JVM that starts on first use and ends with this process. */
import { spawn, spawnSync } from 'node:child_process';
import type { Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

export interface KotlincDiagnostic {
  severity: 'error' | 'warning';
  code: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  message: string;
}

export interface KotlincVerdict {
  exit: 'OK' | 'COMPILATION_ERROR';
  /** The time taken to compile, and to launch and run if that was asked for. */
  ms: number;
  diagnostics: KotlincDiagnostic[];
  /** Present when a run was asked for, and the program compiled and has a `main`. Its file is `Main.kt`. */
  run?: { stdout: string; stderr: string; exception: string | null; timedOut: boolean };
}

type Ask = (request: string) => Promise<string>;

function startJvm(): Ask {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  if (spawnSync(java, ['-version']).status !== 0) {
    throw new Error('kotlinc needs a JDK, version 17 or later. Put `java` on the PATH, or set JAVA_HOME.');
  }
  const home = resolve('node_modules/kotlin-compiler');
  const options = ['-Xss16m', '-Xmx2g', '-XX:+UseParallelGC', `-Dkotlin.home=${home}`];
  const program = ['-cp', join(home, 'lib', 'kotlin-compiler.jar'), resolve('scripts/kotlinc/Oracle.java')];
  const jvm = spawn(java, [...options, ...program], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: jvm.stdout })[Symbol.asyncIterator]();
  // Only a question that waits for its answer keeps this process alive.
  const output = jvm.stdout as Socket;
  jvm.unref();
  let waiting = 0;
  return async (request) => {
    if (waiting++ === 0) output.ref();
    jvm.stdin.write(`${request}\n`);
    const { done, value } = await answers.next();
    if (--waiting === 0) output.unref();
    if (done) throw new Error('The JVM of kotlinc ended. It needs a JDK (not a JRE), version 17 or later.');
    return value;
  };
}

let ask: Ask | undefined;

export async function kotlinc(source: string, options: { run?: boolean } = {}): Promise<KotlincVerdict> {
  ask ??= startJvm();
  const verdict = JSON.parse(await ask(`${options.run ? 'run' : 'compile'} ${Buffer.from(source).toString('base64')}`));
  if (verdict.exit !== 'OK' && verdict.exit !== 'COMPILATION_ERROR') {
    throw new Error(`kotlinc ended with ${verdict.exit} on:\n${source}`);
  }
  return verdict;
}
