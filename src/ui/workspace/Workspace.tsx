import { lazy, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { Tabs, type Tab } from '../common/Tabs';
import { useMediaQuery } from '../common/useMediaQuery';
import { Editor } from '../editor/Editor';
import { ErrorCount } from '../problems/ErrorCount';
import { ProblemList } from '../problems/ProblemList';
import { closeDocument, openDocument, showColumn } from './actions';
import { PanelTabs } from './PanelTabs';
import { Split, type Pane } from './Split';
import { useWorkspace, type Column, type WorkspaceDocument } from './store';
import { Toolbar } from './Toolbar';
import './workspace.css';

const FileActions = lazy(() => import('./FileActions'));

interface WorkspaceProps {
  /** Opened whenever its `id` changes. */
  document: WorkspaceDocument;
  /** The left column. It is mounted afresh for each document, once the store holds that document. */
  lesson?: ReactNode;
  /** The page's own buttons in the editor's toolbar. */
  tools?: ReactNode;
  /** A line between the toolbar and the editor. */
  banner?: ReactNode;
  /** For a frame in another site: nothing is stored, and no file is opened. */
  embedded?: boolean;
}

/** Lesson, editor and panels: side by side, or as tabs on a narrow screen. */
export function Workspace({ document, lesson, tools, banner, embedded }: WorkspaceProps): ReactElement {
  const hasLesson = lesson !== undefined;
  const isNarrow = useMediaQuery(hasLesson ? '(max-width: 62rem)' : '(max-width: 42rem)');
  const isOpen = useWorkspace((state) => state.document?.id === document.id);
  const column = useWorkspace((state) => state.column);
  const remember = !embedded;

  useLayoutEffect(() => closeDocument, []);
  useLayoutEffect(() => {
    if (useWorkspace.getState().document?.id !== document.id) openDocument(document, hasLesson ? 'lesson' : 'code');
  }, [document, hasLesson]);

  const lessonPane = (
    <section key={document.id} className="pane pane-scrolling" aria-label="Lesson" tabIndex={-1} data-region>
      <ErrorBoundary name="The lesson">{isOpen && lesson}</ErrorBoundary>
    </section>
  );
  const codePane = (
    <section className="pane" aria-label="Code">
      <Toolbar fileName={document.id.startsWith('shared/') ? 'Shared code' : 'Your code'}>
        {tools}
        {!embedded && (
          <ErrorBoundary loading={<span className="file-actions" />}>
            <FileActions />
          </ErrorBoundary>
        )}
      </Toolbar>
      {banner}
      <Split
        orientation="vertical"
        remember={remember}
        panes={[
          { id: 'editor', name: 'the editor', size: 73, minPixels: 60, content: <Editor /> },
          { id: 'problems', name: 'the problems', size: 27, minPixels: 36, content: <ProblemList /> },
        ]}
      />
    </section>
  );
  const panelsPane = <PanelTabs />;

  if (isNarrow) {
    const tabs: Tab<Column>[] = [
      { id: 'lesson', title: 'Lesson', content: lessonPane },
      {
        id: 'code',
        title: (
          <>
            Code <ErrorCount />
          </>
        ),
        content: codePane,
      },
      { id: 'panels', title: 'Explore', content: panelsPane },
    ];
    return (
      <div className="workspace workspace-narrow">
        <Tabs label="Workspace" tabs={tabs.slice(hasLesson ? 0 : 1)} value={column} onChange={showColumn} keepMounted />
      </div>
    );
  }

  const panes: Pane[] = [
    { id: 'code', name: 'the code', size: hasLesson ? 41 : 58, minPixels: 320, content: codePane },
    { id: 'panels', name: 'the panels', size: hasLesson ? 31 : 42, minPixels: 260, content: panelsPane },
  ];
  if (hasLesson) panes.unshift({ id: 'lesson', name: 'the lesson', size: 28, minPixels: 260, content: lessonPane });
  return (
    <div className="workspace">
      <Split key={panes.length} orientation="horizontal" panes={panes} remember={remember} />
    </div>
  );
}
