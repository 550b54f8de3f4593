import type { ComponentType } from 'react';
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
export const PANELS: PanelEntry[] = [];
