import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './Button';
import './Dialog.css';

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** So that it is read from its title, unless one of its controls has taken the focus. */
function focusWholeDialog(event: Event): void {
  event.preventDefault();
  (event.currentTarget as HTMLElement).focus();
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, description, onClose, children }: DialogProps): ReactElement {
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay">
          <Radix.Content
            className="dialog card"
            onOpenAutoFocus={focusWholeDialog}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            {...(description ? {} : { 'aria-describedby': undefined })}
          >
            <Radix.Title className="dialog-title">{title}</Radix.Title>
            {description && <Radix.Description className="muted">{description}</Radix.Description>}
            {children}
            <Radix.Close asChild>
              <IconButton label="Close" className="dialog-close">
                <X />
              </IconButton>
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
