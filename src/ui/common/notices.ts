import { create } from 'zustand';

export interface Notice {
  /** A notice replaces the one with the same id. The default is its text. */
  id?: string;
  text: string;
  /** A `warning` stays until it is dismissed, and so does a `lasting` notice; the others fade. */
  tone?: 'info' | 'warning' | 'lasting';
  action?: { label: string; run(): void };
}

interface NoticeState {
  notices: (Notice & { id: string })[];
  announcements: { key: number; text: string }[];
}

export const useNotices = create<NoticeState>(() => ({ notices: [], announcements: [] }));

export function dismissNotice(id: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Shows a small message at the foot of the page. */
export function notify(notice: Notice): void {
  const id = notice.id ?? notice.text;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.id !== id), { ...notice, id }],
  }));
}

/** Tells screen readers, politely. */
export function announce(text: string): void {
  useNotices.setState(({ announcements }) => ({
    announcements: [...announcements.slice(-2), { key: (announcements.at(-1)?.key ?? 0) + 1, text }],
  }));
}
