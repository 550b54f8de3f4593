import { Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../common/Button';
import { Message } from '../common/Code';
import { Menu, MenuItem } from '../common/Menu';
import type { ProblemActionProps } from '../problems/problem-actions';
import { useWorkspace } from '../workspace/store';
import { useServiceQuery } from '../workspace/useServiceQuery';
import { applyFix, offersFixes } from './apply-fix';

export default function FixButton({ problem: { start, code, pasteFault } }: ProblemActionProps): ReactElement | null {
  const text = useWorkspace((state) => state.text);
  const isOffered = useWorkspace((state) => offersFixes(state, { pasteFault }));
  const { value: fixes } = useServiceQuery('fixesFor', isOffered ? [text, { start, code }] : null);
  if (!fixes?.length) return null;

  // There is one way to repair a paste, and it costs nothing, so it takes one click.
  if (pasteFault) {
    return (
      <Button size="small" onClick={() => applyFix(text, fixes[0])}>
        <Wrench />
        <span>
          <Message text={fixes[0].title} />
        </span>
      </Button>
    );
  }
  const trigger = (
    <Button size="small">
      <Wrench />
      Fix
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {fixes.map((fix) => (
        <MenuItem key={fix.title} detail={<Message text={fix.cost} />} onSelect={() => applyFix(text, fix)}>
          <Message text={fix.title} />
        </MenuItem>
      ))}
    </Menu>
  );
}
