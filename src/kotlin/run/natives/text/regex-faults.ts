/** The message of a `PatternSyntaxException`. */
const PIECE = /\\Q[^]*?(?:\\E|$)|\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\??|[^]/g;

/** The JDK's words for the common faults, with the index that it gives. */
function firstFault(pattern: string): [string, number] | undefined {
  let depth = 0;
  let previous = '(';
  for (const { 0: piece, index } of pattern.matchAll(PIECE)) {
    if (piece === '[') return ['Unclosed character class', pattern.length - 1];
    if (/^[*+?]$/.test(piece) && /^[(|]$/.test(previous)) return [`Dangling meta character '${piece}'`, index];
    if (piece[0] === '(') depth++;
    if (piece === ')' && depth-- === 0) return ["Unmatched closing ')'", index - 1];
    previous = piece;
  }
  return depth > 0 ? ['Unclosed group', pattern.length] : undefined;
}

export function describeFault(pattern: string): string {
  const [description, index] = firstFault(pattern) ?? ['Malformed pattern', -1];
  if (index < 0) return `${description}\n${pattern}`;
  return `${description} near index ${index}\n${pattern}${index < pattern.length ? `\n${' '.repeat(index)}^` : ''}`;
}
