import { run, type Crash, type Place, type RunOutcome, type Stream } from '../kotlin/run/service';
import { EXIT, type Invocation } from './command';
import { formatProblem, printable, toJson } from './report';
import { forEachSource, printJson } from './source-files';
import { watchdog } from './watchdog';

export function runFiles(invocation: Invocation): Promise<number> {
  const { json, anyway } = invocation.options;
  return forEachSource(invocation, (file, text) => {
    const onOutput = json ? undefined : (output: string, stream: Stream): void => void process[stream].write(output);
    const outcome = run(text, { anyway: anyway === true, onOutput, watchdog });
    if (json) printJson({ file, diagnostics: outcome.problems.map(toJson), run: runAsJson(outcome) });
    else for (const line of describeEnding(file, text, outcome)) console.error(printable(line));
    return statusOf(outcome);
  });
}

function runAsJson({ refusal, stdout, crash, stop }: RunOutcome): object | null {
  if (refusal) return null;
  return {
    stdout,
    exception: crash?.className ?? null,
    stopped: stop?.reason ?? null,
    message: crash?.message ?? stop?.message ?? null,
  };
}

function statusOf({ refusal, crash, stop, exitCode }: RunOutcome): number {
  const reason = (refusal ?? stop)?.reason;
  if (reason === 'unsupported' || reason === 'internal') return EXIT.undecided;
  return reason || crash || exitCode ? EXIT.errors : EXIT.ok;
}

function describeEnding(
  file: string,
  text: string,
  { problems, refusal, crash, stop, ignoredErrors, exitCode }: RunOutcome,
): string[] {
  const at = (place: Place | undefined): string => (place ? `${file}:${place.line}` : file);
  if (refusal?.reason === 'errors' || refusal?.reason === 'mismatches') {
    const lines = text.split('\n');
    const errors = problems
      .filter(({ severity }) => severity === 'error')
      .map((problem) => `${formatProblem(file, lines, problem)}\n`);
    const hint = refusal.reason === 'mismatches' ? ' To see what would go wrong, add --anyway.' : '';
    return [...errors, `${file}: not run, because it does not compile.${hint}`];
  }
  const ending = refusal ?? stop;
  return [
    ...(crash ? describeCrash(crash, 'Exception in thread "main"', at) : []),
    ...(ending ? [`${at(ending.place)}: ${ending.message}`] : []),
    ...(exitCode ? [`${file}: exited with status ${exitCode}.`] : []),
    ...(ignoredErrors > 0 ? [`${file}: ran with its type errors ignored. Kotlin would not run it.`] : []),
  ];
}

function describeCrash(
  { className, message, trace, omitted, wrongValue, cause }: Crash,
  heading: string,
  at: (place: Place) => string,
): string[] {
  return [
    `${heading} ${className}${message === null ? '' : `: ${message}`}`,
    ...trace.map(({ name, place }) => `\tat ${name}(${place ? at(place) : 'library'})`),
    ...(omitted > 0 ? [`\t... ${omitted} more`] : []),
    ...(wrongValue?.entered ? [`The ${wrongValue.actual} went in at ${at(wrongValue.entered)}.`] : []),
    ...(cause ? describeCrash(cause, 'Caused by:', at) : []),
  ];
}
