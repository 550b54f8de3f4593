import type { ReactElement } from 'react';
import { usePageTitle } from '../common/navigation';
import type { WorkspaceDocument } from '../workspace/store';
import { Workspace } from '../workspace/Workspace';

const DOCUMENT: WorkspaceDocument = { id: 'playground', startText: '', saved: true };

export default function PlaygroundPage(): ReactElement {
  usePageTitle('Playground');
  return (
    <>
      <h1 className="visually-hidden">Playground</h1>
      <Workspace document={DOCUMENT} />
    </>
  );
}
