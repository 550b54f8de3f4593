import { Link } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { lessonLoaders } from 'virtual:course';
import { decodePayload, type SharedState } from '../../sharing/permalink';
import { replaceSavedCode } from '../../sharing/saved-code';
import { Button } from '../common/Button';
import { navigate, usePageTitle } from '../common/navigation';
import { LessonPage } from '../lesson/LessonPage';
import { useWorkspace } from '../workspace/store';
import { Workspace } from '../workspace/Workspace';
import { BrokenLink } from './BrokenLink';
import { rememberedEdits, useLinkEdits } from './link-edits';
import { toDocument } from './shared-state';
import './share.css';

function copyToPlayground(): void {
  replaceSavedCode('playground', useWorkspace.getState().ownText);
  navigate({ page: 'playground' });
}

function Banner(): ReactElement {
  return (
    <div className="shared-banner">
      <Link />
      <p>This code is from a link. Your own work is untouched.</p>
      <Button size="small" onClick={copyToPlayground}>
        Copy to my playground
      </Button>
    </div>
  );
}

function SharedCode({ payload, state }: { payload: string; state: SharedState }): ReactElement {
  const [document] = useState(() => toDocument(payload, { ...state, code: rememberedEdits() ?? state.code }));
  useLinkEdits(document.id);
  const { lessonId = '' } = document;
  const isLesson = lessonLoaders.has(lessonId);
  usePageTitle(isLesson ? null : 'Shared code');
  if (isLesson) return <LessonPage id={lessonId} shared={{ document, banner: <Banner /> }} />;
  return (
    <>
      <h1 className="visually-hidden">Shared code</h1>
      <Workspace document={document} banner={<Banner />} />
    </>
  );
}

/** Mounted afresh for each payload. */
export default function SharedPage({ payload }: { payload: string }): ReactElement {
  const [link] = useState(() => decodePayload(payload));
  return link.ok ? <SharedCode payload={payload} state={link.state} /> : <BrokenLink fault={link.fault} />;
}
