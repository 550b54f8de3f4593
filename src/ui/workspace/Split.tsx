import { Fragment, useState, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { paneSizesSlot } from '../../sharing/preferences';

export interface Pane {
  id: string;
  name: string;
  /** In percent, until the visitor resizes it. */
  size: number;
  minPixels: number;
  content: ReactNode;
}

interface SplitProps {
  orientation: 'horizontal' | 'vertical';
  panes: Pane[];
  /** Whether the sizes are kept for the next visit. */
  remember: boolean;
}

export function Split({ orientation, panes, remember }: SplitProps): ReactElement {
  const [slot] = useState(() => (remember ? paneSizesSlot(panes.map(({ id }) => id).join('-')) : null));
  const [sizes] = useState(() => {
    const saved = slot?.read();
    const fits = saved && panes.every(({ id }) => saved[id] > 0);
    return Object.fromEntries(panes.map(({ id, size }) => [id, fits ? saved[id] : size]));
  });
  return (
    <Group
      orientation={orientation}
      defaultLayout={sizes}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && slot?.write(layout)}
    >
      {panes.map(({ id, size, minPixels, content }, index) => (
        <Fragment key={id}>
          {index > 0 && <Separator className={`split-${orientation}`} aria-label={`Resize ${panes[index - 1].name}`} />}
          <Panel id={id} defaultSize={`${size}%`} minSize={minPixels}>
            {content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
