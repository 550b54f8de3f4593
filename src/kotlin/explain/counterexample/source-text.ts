/** The small pieces of Kotlin source that a counterexample is written in. */
import { KEYWORDS } from '../../syntax/token';

export function identifier(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !(KEYWORDS as readonly string[]).includes(name)
    ? name
    : `\`${name}\``;
}

export function asReceiver(type: string): string {
  return /^@|->|&/.test(type) ? `(${type})` : type;
}

/** A variable for a value of the class: `dog` for a `Dog`. */
export function variableFor(className: string): string {
  const name = className.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
  return identifier(name) === name && name !== className ? name : 'value';
}

function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '    ');
}

/** Lines between braces. */
export function block(lines: readonly string[]): string {
  return lines.length > 0 ? `{\n${indent(lines.join('\n'))}\n}` : '{}';
}

/** What fits in the editor beside a lesson. */
export const LINE_WIDTH = 62;

export function comment(text: string, depth = 1): string {
  const width = LINE_WIDTH - 4 * depth - '// '.length;
  const hanging = /^\d\. /.test(text) ? '   ' : '';
  const lines = [''];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const line = lines[lines.length - 1];
    if (line && line.length + 1 + word.length > width) lines.push(hanging + word);
    else lines[lines.length - 1] = line ? `${line} ${word}` : word;
  }
  return lines.map((line) => `// ${line}`).join('\n');
}

export interface Step {
  says: string;
  does: readonly string[];
}

export function numbered(steps: readonly Step[], first = 1): string[] {
  return steps.flatMap(({ says, does }, i) => [...(i > 0 ? [''] : []), comment(`${first + i}. ${says}`), ...does]);
}
