/** Text for Monaco's Markdown renderer, in which nothing that a user wrote can act as markup. */

function longestRunOfBackticks(text: string): number {
  return Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
}

export function codeBlock(code: string): string {
  const fence = '`'.repeat(Math.max(3, longestRunOfBackticks(code) + 1));
  return `${fence}kotlin\n${code}\n${fence}`;
}

/** Plain text in which code stands between backticks. */
export function prose(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .split(/(`[^`]+`)/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[!-/:-@[-`{-~]/g, '\\$&')))
    .join('');
}

/** For the places where Monaco draws no Markdown. */
export function plain(text: string): string {
  return text.replace(/`([^`]+)`/g, '‘$1’');
}
