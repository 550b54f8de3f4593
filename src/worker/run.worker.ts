import { run } from '../kotlin/run/service';
import type { RunEvent, RunRequest } from './run-client';

const send = (event: RunEvent): void => postMessage(event);

addEventListener('message', ({ data: { text, anyway } }: MessageEvent<RunRequest>) => {
  const outcome = run(text, {
    anyway,
    onStart: () => send({ kind: 'start' }),
    onOutput: (output, stream) => send({ kind: 'output', output, stream }),
  });
  send({ kind: 'end', outcome });
});
