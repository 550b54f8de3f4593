import { Archive, Ellipsis, Keyboard, Scale } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { IconButton } from '../common/Button';
import { Menu, MenuItem } from '../common/Menu';
import { openAppDialog, useAppDialog, type AppDialog } from './dialogs';
import { usePageShortcuts } from './keyboard';
import { SetAsideDialog } from './SetAsideDialog';
import { ShortcutsDialog } from './ShortcutsDialog';
import './dialogs.css';

export default function AppMenu(): ReactElement {
  const { open } = useAppDialog();
  const button = useRef<HTMLButtonElement>(null);
  usePageShortcuts();

  function show(dialog: AppDialog): void {
    // A dialog gives the focus back to where it found it, and the menu's item will be gone.
    button.current?.focus();
    openAppDialog(dialog);
  }

  const close = (): void => openAppDialog(null);
  const trigger = (
    <IconButton ref={button} label="More">
      <Ellipsis />
    </IconButton>
  );
  return (
    <>
      <Menu trigger={trigger} align="end">
        <MenuItem icon={<Keyboard />} onSelect={() => show('shortcuts')}>
          Keyboard shortcuts
        </MenuItem>
        <MenuItem icon={<Archive />} onSelect={() => show('set-aside')}>
          Set-aside work
        </MenuItem>
        <MenuItem icon={<Scale />} onSelect={() => window.open('licenses.txt')}>
          Licences
        </MenuItem>
      </Menu>
      {open === 'shortcuts' && <ShortcutsDialog onClose={close} />}
      {open === 'set-aside' && <SetAsideDialog onClose={close} />}
    </>
  );
}
