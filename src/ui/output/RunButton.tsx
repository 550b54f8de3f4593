import { Play, Square } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Button } from '../common/Button';
import { runEditorCode, stopRun, useRunStore } from './run-store';

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || event.repeat)
    return;
  if (event.target instanceof Element && event.target.closest('[role=dialog]')) return;
  event.preventDefault();
  runEditorCode();
}

export default function RunButton(): ReactElement {
  const isRunning = useRunStore(({ run }) => !!run && !run.outcome);
  useEffect(() => {
    addEventListener('keydown', runOnShortcut);
    return () => removeEventListener('keydown', runOnShortcut);
  }, []);
  return (
    <Button
      variant="primary"
      size="small"
      title={isRunning ? 'Stop the program' : 'Run the program (Ctrl or ⌘ + Enter)'}
      aria-keyshortcuts={isRunning ? undefined : 'Control+Enter Meta+Enter'}
      onClick={isRunning ? stopRun : () => runEditorCode()}
    >
      {isRunning ? <Square /> : <Play />}
      {isRunning ? 'Stop' : 'Run'}
    </Button>
  );
}
