import { Fragment, type ReactElement } from 'react';
import { Dialog } from '../common/Dialog';

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);
const COMMAND = isApple ? '⌘' : 'Ctrl';

const SHORTCUTS: Record<string, [action: string, ...keys: string[]][]> = {
  Anywhere: [
    ['Move between lesson, editor, problems and panels', 'F6'],
    ['Run the program', COMMAND, 'Enter'],
    ['Show this list', 'F1'],
  ],
  'In a lesson': [
    ['Light up a type that the text names', 'Tab'],
    ['Go to the next type in that text', '→'],
    ['Go to the previous type', '←'],
  ],
  'In the editor': [
    ['Leave the editor', 'Esc'],
    ['Make Tab move on instead of indenting', ...(isApple ? ['Ctrl', 'Shift', 'M'] : ['Ctrl', 'M'])],
    ['Go to the next problem', 'F8'],
    ['Show quick fixes', COMMAND, '.'],
    ['Complete a name', 'Ctrl', 'Space'],
    ['Show the type at the cursor', COMMAND, 'K', 'I'],
    ['Go to the definition', 'F12'],
    ['Comment a line out or in', COMMAND, '/'],
    ['Find', COMMAND, 'F'],
    ['Undo, also a reset, a fix or an example', COMMAND, 'Z'],
  ],
};

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      {Object.entries(SHORTCUTS).map(([heading, shortcuts]) => (
        <section key={heading} className="shortcuts">
          <h3>{heading}</h3>
          <dl>
            {shortcuts.map(([action, ...keys]) => (
              <Fragment key={action}>
                <dt>{action}</dt>
                <dd>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dd>
              </Fragment>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
