/** The learner's latest run. Only a click or a key starts one, so code from a link never runs by itself. */
import { create } from 'zustand';
import type { RunOutcome, Stream } from '../../kotlin/run/service';
import { runProgram } from '../../worker/run-client';
import { announce } from '../common/notices';
import { setHighlight, showPanel } from '../workspace/actions';
import { selectVerdictsHidden, useWorkspace } from '../workspace/store';
import { crashMarks, summarize } from './describe';

export interface OutputPiece {
  text: string;
  stream: Stream;
}

export interface Run {
  source: string;
  anyway: boolean;
  output: OutputPiece[];
  /** Absent while the program runs. */
  outcome?: RunOutcome;
}

export const useRunStore = create<{ run: Run | undefined }>(() => ({ run: undefined }));

let current: AbortController | undefined;

function appended(output: OutputPiece[], text: string, stream: Stream): OutputPiece[] {
  const last = output.at(-1);
  return last?.stream === stream
    ? [...output.slice(0, -1), { text: last.text + text, stream }]
    : [...output, { text, stream }];
}

/** Runs the text on show in the editor, in place of any run under way, and brings the Run panel to the front. */
export function runEditorCode({ anyway = false } = {}): void {
  showPanel('run');
  const workspace = useWorkspace.getState();
  // The result would give the answer to a prediction away. The panel says so.
  if (selectVerdictsHidden(workspace)) return;
  forgetRun();
  const controller = (current = new AbortController());
  const update = (change: (run: Run) => Partial<Run>): void => {
    if (current === controller) useRunStore.setState(({ run }) => ({ run: { ...run!, ...change(run!) } }));
  };
  useRunStore.setState({ run: { source: workspace.text, anyway, output: [] } });
  void runProgram(workspace.text, {
    anyway,
    signal: controller.signal,
    onOutput: (text, stream) => update(({ output }) => ({ output: appended(output, text, stream) })),
  }).then((outcome) => {
    if (current !== controller) return;
    update(() => ({ outcome }));
    markCrash();
    announce(summarize(outcome));
  });
}

export function stopRun(): void {
  current?.abort();
}

function forgetRun(): void {
  const forgotten = current;
  current = undefined;
  forgotten?.abort();
  useRunStore.setState({ run: undefined });
  setHighlight('run', null);
}

/** The marks stand only on the very text that crashed. */
function markCrash(): void {
  const { run } = useRunStore.getState();
  const crash = run?.source === useWorkspace.getState().text ? run.outcome?.crash : undefined;
  if (crash) setHighlight('run', { spans: crashMarks(crash) });
}

useWorkspace.subscribe((state, previous) => {
  if (state.document?.id !== previous.document?.id) forgetRun();
  else if (state.text !== previous.text) markCrash();
});
