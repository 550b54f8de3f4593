import { create } from 'zustand';
import { themeSlot } from '../../sharing/preferences';

export type Theme = 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemDark.matches ? 'dark' : 'light');

function applyTheme(): Theme {
  const choice = themeSlot.read() ?? 'system';
  const theme = choice === 'system' ? systemTheme() : choice;
  document.documentElement.dataset.theme = theme;
  return theme;
}

export const useTheme = create<Theme>(applyTheme);

const refresh = (): void => useTheme.setState(applyTheme(), true);
systemDark.addEventListener('change', refresh);
themeSlot.subscribe(refresh);

/** Going back to the system's theme means following the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  themeSlot.write(theme === systemTheme() ? 'system' : theme);
}

/** A colour token such as `--out`, as `#rrggbb` in the present theme, for where CSS does not reach. */
export function resolveColor(token: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.cssText = `color: var(${token}); forced-color-adjust: none`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  const hex = channels.slice(0, 3).map((channel) => Number(channel).toString(16).padStart(2, '0'));
  return `#${hex.join('')}`;
}
