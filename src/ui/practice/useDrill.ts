import { useCallback, useEffect, useRef, useState } from 'react';
import content from 'virtual:course/practice';
import { drillPath, parseDrillPath, type LinkedDrill } from '../../course/drills/drill';
import { generateDrill, pickKind } from '../../course/drills/generate';
import { solveDrill } from '../../course/drills/question';
import { progressSlot } from '../../course/progress';
import { navigate } from '../common/navigation';
import { workerToolchain } from '../course/worker-toolchain';

export type DrillState =
  { kind: 'loading' | 'badLink' | 'failed' } | ({ kind: 'ready'; answer: number; key: number } & LinkedDrill);

const { examples, levels } = content;

/** The address always holds the drill on show. `draw` replaces it with a new one, so Back leaves the practice page. */
export function useDrill(path: string, firstLevel: number): { state: DrillState; draw(level: number): void } {
  const [state, setState] = useState<DrillState>({ kind: 'loading' });
  const work = useRef<AbortController>(null);
  const shownPath = useRef<string>(null);

  const show = useCallback((find: (signal: AbortSignal) => Promise<LinkedDrill | undefined>): void => {
    work.current?.abort();
    const { signal } = (work.current = new AbortController());
    async function load(): Promise<void> {
      const linked = await find(signal);
      const answer = linked && (await solveDrill(linked.drill, examples, workerToolchain(signal)));
      signal.throwIfAborted();
      if (!linked || answer === undefined) {
        shownPath.current = null;
        return setState({ kind: 'badLink' });
      }
      const level = Math.min(linked.level, levels.length - 1);
      setState({ kind: 'ready', drill: linked.drill, level, answer, key: performance.now() });
      shownPath.current = drillPath(linked);
      navigate({ page: 'practice', path: shownPath.current }, { replace: true });
    }
    load().catch(() => signal.aborted || setState({ kind: 'failed' }));
  }, []);

  const draw = useCallback(
    (level: number) =>
      show(async (signal) => {
        const kind = pickKind(progressSlot.read()?.drills ?? {}, Math.random);
        return {
          level,
          drill: await generateDrill(kind, levels[level], examples, workerToolchain(signal), Math.random),
        };
      }),
    [show],
  );

  useEffect(() => {
    if (path === '') draw(firstLevel);
    else if (path !== shownPath.current) show(async () => parseDrillPath(path));
    return () => work.current?.abort();
  }, [path, firstLevel, draw, show]);

  return { state, draw };
}
