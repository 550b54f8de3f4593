/** The types in one passage of prose share a tab stop, and the arrow keys move it among them. */
import type { KeyboardEvent } from 'react';

function mentionsIn(passage: Element | null): HTMLElement[] {
  return [...(passage?.querySelectorAll<HTMLElement>('.lesson-mention') ?? [])];
}

function placeStop(passage: Element | null, wanted?: HTMLElement): void {
  const mentions = mentionsIn(passage);
  const stop = wanted ?? mentions.find(({ tabIndex }) => tabIndex === 0) ?? mentions[0];
  for (const mention of mentions) mention.tabIndex = mention === stop ? 0 : -1;
}

/** A mention's `ref`. Mentions come and go as the code is edited, and the stop must outlive them. */
export function shareTabStop(mention: HTMLElement): () => void {
  const passage = mention.closest('.prose');
  placeStop(passage);
  return () => queueMicrotask(() => placeStop(passage));
}

export function moveAmongMentions(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget, altKey, ctrlKey, metaKey, shiftKey } = event;
  const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  if (step === 0 || altKey || ctrlKey || metaKey || shiftKey) return;
  event.preventDefault();
  const passage = currentTarget.closest('.prose');
  const mentions = mentionsIn(passage);
  const next = mentions.at((mentions.indexOf(currentTarget) + step) % mentions.length);
  placeStop(passage, next);
  next?.focus();
}
