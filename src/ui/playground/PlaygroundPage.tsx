import { BookOpen, ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../common/Button';
import { Message } from '../common/Code';
import { Menu, MenuItem, MenuSeparator } from '../common/Menu';
import { usePageTitle } from '../common/navigation';
import { loadCode } from '../workspace/load-code';
import type { WorkspaceDocument } from '../workspace/store';
import { Workspace } from '../workspace/Workspace';
import { EXAMPLES } from './examples';

const DOCUMENT: WorkspaceDocument = { id: 'playground', startText: EXAMPLES[0].code, saved: true };
const BLANK = 'fun main() {\n    \n}\n';
const STOCK_TEXTS = [BLANK, ...EXAMPLES.map(({ code }) => code)];

function ExamplesMenu(): ReactElement {
  const trigger = (
    <Button variant="quiet" aria-label="Examples">
      <BookOpen />
      <span className="toolbar-label">Examples</span>
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      {EXAMPLES.map(({ title, summary, code }) => (
        <MenuItem
          key={title}
          detail={<Message text={summary} />}
          onSelect={() => loadCode(`“${title}”`, code, STOCK_TEXTS)}
        >
          {title}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem onSelect={() => loadCode('a blank file', BLANK, STOCK_TEXTS)}>Blank file</MenuItem>
    </Menu>
  );
}

export default function PlaygroundPage(): ReactElement {
  usePageTitle('Playground');
  return (
    <>
      <h1 className="visually-hidden">Playground</h1>
      <Workspace document={DOCUMENT} tools={<ExamplesMenu />} />
    </>
  );
}
