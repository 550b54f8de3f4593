import { lazy, type ComponentType } from 'react';
import type { PanelId } from './store';

export interface PanelEntry {
  id: PanelId;
  title: string;
  /** Loaded with `lazy`, and mounted only while its tab is in front. */
  Component: ComponentType;
  /** Whether the panel would give away the answer to a prediction, and so waits for it. */
  showsVerdicts: boolean;
}

/** The tabs beside the editor, in order. */
export const PANELS: PanelEntry[] = [
  { id: 'diagram', title: 'Diagram', Component: lazy(() => import('../diagram/DiagramPanel')), showsVerdicts: false },
  { id: 'why', title: 'Why?', Component: lazy(() => import('../why/WhyPanel')), showsVerdicts: true },
  { id: 'members', title: 'Members', Component: lazy(() => import('../members/MembersPanel')), showsVerdicts: true },
  {
    id: 'inference',
    title: 'Inference',
    Component: lazy(() => import('../inference/InferencePanel')),
    showsVerdicts: true,
  },
  { id: 'run', title: 'Run', Component: lazy(() => import('../output/RunPanel')), showsVerdicts: true },
];
