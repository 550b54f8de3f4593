import type { TextSpan } from '../workspace/store';

/** The lines that pass `test`, without their indentation. Numbers start at 1. */
export function lineSpans(text: string, test: (line: string, number: number) => boolean): TextSpan[] {
  let offset = 0;
  return text.split('\n').flatMap((line, index) => {
    const end = offset + line.length;
    offset = end + 1;
    return line.trim() !== '' && test(line, index + 1) ? [{ start: end - line.trimStart().length, end }] : [];
  });
}
