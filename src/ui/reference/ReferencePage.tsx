import type { ReactElement } from 'react';
import reference from 'virtual:course/reference';
import { NotFound } from '../shell/NotFound';
import { CheatSheet, isSection } from './CheatSheet';
import { DiagnosticView } from './DiagnosticView';
import './reference.css';

export default function ReferencePage({ path }: { path: string }): ReactElement {
  if (path === '' || isSection(path)) return <CheatSheet target={path} />;
  const page = reference.diagnostics.find(({ code }) => code === path.toUpperCase());
  return page ? <DiagnosticView {...page} /> : <NotFound />;
}
