import { TableProperties } from 'lucide-react';
import type { ReactElement } from 'react';
import { Message } from '../common/Code';
import { EmptyState } from '../common/EmptyState';
import { CursorPanel } from '../why/CursorPanel';
import { useSourceLinks } from '../why/source-links';
import { useWorkspace } from '../workspace/store';
import { useServiceQuery } from '../workspace/useServiceQuery';
import { MemberTableView } from './MemberTableView';

export default function MembersPanel(): ReactElement {
  const text = useWorkspace((state) => state.text);
  const cursor = useWorkspace((state) => state.cursor);
  const query = useServiceQuery('membersAt', [text, cursor]);
  const links = useSourceLinks();
  const empty = (
    <EmptyState icon={<TableProperties />} title="What can I do with it?">
      <Message text="Put the cursor on a type such as `MutableList<out Number>`, or on a value, to see which of its members you can still use." />
    </EmptyState>
  );
  return (
    <CursorPanel query={query} empty={empty}>
      {(table) => <MemberTableView table={table} links={links} />}
    </CursorPanel>
  );
}
