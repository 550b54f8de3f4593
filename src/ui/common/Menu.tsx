import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './Menu.css';

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactElement {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="menu card" align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  icon?: ReactNode;
  /** A second, quieter line. */
  detail?: ReactNode;
  onSelect(): void;
  children: ReactNode;
}

export function MenuItem({ icon, detail, onSelect, children }: MenuItemProps): ReactElement {
  return (
    <Radix.Item className="menu-item" onSelect={onSelect}>
      {icon}
      <span>
        {children}
        {detail && <span className="menu-detail">{detail}</span>}
      </span>
    </Radix.Item>
  );
}

export function MenuSeparator(): ReactElement {
  return <Radix.Separator className="menu-separator" />;
}
