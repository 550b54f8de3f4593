/** Shared code in the forms that other sites take. */
import type { Problem } from '../kotlin/service';

/** Discord's messages end here, and several mail and office programs cut links at about the same length. */
export const SAFE_LINK_LENGTH = 2000;

const MAX_QUOTED_PROBLEMS = 20;

function fenced(language: string, text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** A forum post. The problems stand in a fence too, so that nothing in them is read as markup. */
export function markdownPost(code: string, problems: Problem[], link: string): string {
  const lines = problems
    .filter(({ severity }) => severity !== 'info')
    .map(({ line, severity, code, message }) => `Line ${line}, ${severity} ${code}: ${message}`);
  const quoted = lines.slice(0, MAX_QUOTED_PROBLEMS);
  if (lines.length > quoted.length) quoted.push(`…and ${lines.length - quoted.length} more`);
  const parts = [
    fenced('kotlin', code),
    quoted.length > 0 && fenced('text', quoted.join('\n')),
    `[Open in Variance Lab](${link.replaceAll('(', '%28').replaceAll(')', '%29')})`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function iframeSnippet(url: string): string {
  const source = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${source}" title="Kotlin code in Variance Lab" width="100%" height="560" style="border: 0" loading="lazy"></iframe>`;
}
