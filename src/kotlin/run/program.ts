/** Runs a program's `main`, and reports how it ended. */
import type { ResolvedFile } from '../infer/resolved-file';
import { LineMap } from '../syntax/lines';
import type { FunctionSymbol } from '../types/symbol';
import { setUserSemantics } from './compile/homes';
import { compilingLinker } from './compile/link';
import { nameLocalClasses } from './compile/local-names';
import { asClassInitializer, propertyInitializer } from './compile/statics';
import { NATIVE_MODULES } from './natives';
import { runSuspendingMain } from './natives/coroutines';
import { causeOf, messageOf } from './natives/throwables';
import type { Crash, Place, RunOptions, RunOutcome, Stop } from './outcome';
import { objectArray } from './runtime/arrays';
import { classFor } from './runtime/classes';
import { ThrowableObject, Thrown } from './runtime/exceptions';
import type { Method } from './runtime/frame';
import { Halt, ProcessExit, unsupported } from './runtime/halt';
import { outOfTime, startLimits, WATCHDOG_MS } from './runtime/limits';
import { call, complete } from './runtime/machine';
import { installNatives } from './runtime/native';
import { flushOutput, openOutput, standardOutput } from './runtime/output';
import { resetRunState } from './runtime/per-run';
import { installLinker, linker, methodOf, selectorOf } from './runtime/selector';
import { setSourceLines } from './runtime/source-lines';
import { innermostUserCall, stack } from './runtime/stack';

NATIVE_MODULES.forEach(installNatives);
installLinker(compilingLinker);

type Ending = Pick<RunOutcome, 'crash' | 'stop' | 'exitCode'>;
type Locate = (offset: number | undefined) => Place | undefined;

const MAX_CAUSES = 8;

export function runMain(file: ResolvedFile, main: FunctionSymbol, options: RunOptions): Ending & { stdout: string } {
  const lines = new LineMap(file.text);
  const locate: Locate = (offset) => (offset === undefined ? undefined : { offset, ...lines.positionAt(offset) });
  setUserSemantics(main.source, file.semantics);
  setSourceLines(lines);
  nameLocalClasses(file);
  openOutput(options.onOutput);
  startLimits();
  let ending: Ending = {};
  try {
    const { watchdog = unwatched } = options;
    const ended = watchdog(() => (ending = runToEnd(file, main, locate)), WATCHDOG_MS);
    if (!ended) ending = { stop: stopOf(outOfTime(), locate) };
  } finally {
    stack.top = undefined;
    resetRunState();
    flushOutput();
  }
  return { stdout: standardOutput(), ...ending };
}

function unwatched(action: () => void): boolean {
  action();
  return true;
}

function runToEnd(file: ResolvedFile, main: FunctionSymbol, locate: Locate): Ending {
  try {
    initializeFile(file);
    callMain(main);
    return {};
  } catch (caught) {
    return endingOf(caught, locate);
  }
}

function initializeFile({ tree, semantics }: ResolvedFile): void {
  for (const declaration of tree.declarations) {
    const symbol = semantics.symbols.get(declaration);
    if (symbol?.kind === 'variable' && !symbol.has('const'))
      asClassInitializer(() => call(propertyInitializer(symbol)));
  }
}

function callMain(main: FunctionSymbol): void {
  const selector = selectorOf(main);
  const args = main.parameters.map(() => objectArray('kotlin.String', []));
  const { owner } = main;
  const start = (): ReturnType<Method> =>
    owner ? methodOf(classFor(owner), selector)(linker.objectOf(owner), ...args) : linker.static(selector)(...args);
  if (!main.has('suspend')) complete(start());
  else if (!runSuspendingMain(start)) unsupported('a `main` that waits for another thread');
}

function endingOf(caught: unknown, locate: Locate): Ending {
  if (caught instanceof ProcessExit) return { exitCode: caught.status };
  if (!(caught instanceof Thrown && caught.payload instanceof ThrowableObject)) return { stop: stopOf(caught, locate) };
  try {
    return { crash: crashOf(caught.payload, locate, MAX_CAUSES) };
  } catch (error) {
    // An exception's own `message` is code, and may not end well either.
    return { stop: stopOf(error, locate) };
  }
}

function stopOf(caught: unknown, locate: Locate): Stop {
  const { at, callee } = innermostUserCall();
  const place = locate(at);
  if (!(caught instanceof Halt)) {
    const detail = caught instanceof Error ? caught.message : 'an exception could not be described';
    return {
      reason: 'internal',
      message: `Variance Lab failed to run ${callee ? `\`${callee}\`` : 'this'}: ${detail}.`,
      place,
    };
  }
  if (caught.reason !== 'unsupported') return { reason: caught.reason, message: caught.message, place };
  const what = callee ? `\`${callee}\`, which needs ${caught.message}` : caught.message;
  return { reason: 'unsupported', message: `Variance Lab cannot run ${what}.`, place };
}

function crashOf(exception: ThrowableObject, locate: Locate, causesLeft: number): Crash {
  const { cls, trace, wrongValue } = exception;
  const cause = causesLeft > 0 && causeOf(exception);
  return {
    className: cls.jvmName,
    message: messageOf(exception),
    trace: trace.entries.map(({ name, at }) => ({ name, place: locate(at) })),
    omitted: trace.omitted,
    wrongValue: wrongValue && {
      actual: wrongValue.actual,
      expected: wrongValue.expected,
      entered: locate(wrongValue.enteredAt),
    },
    cause: cause ? crashOf(cause, locate, causesLeft - 1) : undefined,
  };
}
