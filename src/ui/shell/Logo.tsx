import type { ReactElement } from 'react';

/** `out` and `in`, side by side. */
export function Logo(): ReactElement {
  return (
    <svg width={28} height={18} viewBox="0 0 52 30" strokeWidth={3} strokeLinejoin="round" aria-hidden>
      <path d="M15 3 28 27H2Z" fill="var(--out)" stroke="var(--out)" />
      <path d="M37 27 24 3H50Z" fill="var(--in)" stroke="var(--in)" />
    </svg>
  );
}
