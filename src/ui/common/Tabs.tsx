import { Tabs as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './Tabs.css';

export interface Tab<Id extends string> {
  id: Id;
  title: ReactNode;
  content: ReactNode;
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: Tab<Id>[];
  value: Id;
  onChange(id: NoInfer<Id>): void;
  /** Keeps the tabs that are not in front mounted, and hidden. */
  keepMounted?: boolean;
  className?: string;
}

export function Tabs<Id extends string>(props: TabsProps<Id>): ReactElement {
  const { label, tabs, value, onChange, keepMounted, className = '' } = props;
  return (
    <Radix.Root className={`tabs ${className}`} value={value} onValueChange={(id) => onChange(id as Id)}>
      <Radix.List className="tab-list" aria-label={label}>
        {tabs.map(({ id, title }) => (
          <Radix.Trigger key={id} value={id} className="tab">
            {title}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map(({ id, content }) => (
        <Radix.Content
          key={id}
          value={id}
          className="tab-panel"
          forceMount={keepMounted || undefined}
          hidden={id !== value}
        >
          {content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
