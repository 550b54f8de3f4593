import { isJsonObject } from './json';
import { createSlot, type Slot } from './storage';

export type ThemeChoice = 'system' | 'light' | 'dark';

/** Each pane's share of its group, in percent. */
export type PaneSizes = Record<string, number>;

export const themeSlot: Slot<ThemeChoice> = createSlot('theme', {
  version: 1,
  parse: (data) => (data === 'system' || data === 'light' || data === 'dark' ? data : undefined),
});

/** Whether the editor shows inferred types. */
export const inlayHintsSlot: Slot<boolean> = createSlot('inlay-hints', {
  version: 1,
  parse: (data) => (typeof data === 'boolean' ? data : undefined),
});

export function paneSizesSlot(group: string): Slot<PaneSizes> {
  return createSlot(`panes/${group}`, {
    version: 1,
    parse: (data) =>
      isJsonObject(data) && Object.values(data).every((size) => typeof size === 'number' && size >= 0)
        ? (data as PaneSizes)
        : undefined,
  });
}
