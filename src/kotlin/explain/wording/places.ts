import type { ResolvedFile } from '../../infer/resolved-file';
import type { Span } from '../../syntax/ast';
import { LineMap } from '../../syntax/lines';

/** A span of the user's file, with the line that it starts on. */
export interface Place extends Span {
  line: number;
}

const lineMaps = new WeakMap<ResolvedFile, LineMap>();

function lineOf(file: ResolvedFile, offset: number): number {
  let lines = lineMaps.get(file);
  if (!lines) lineMaps.set(file, (lines = new LineMap(file.text)));
  return lines.positionAt(offset).line;
}

export function placeOf(file: ResolvedFile, { start, end }: Span): Place {
  return { start, end, line: lineOf(file, start) };
}

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function lineAround(text: string, offset: number): Span {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return { start, end: (text.indexOf('\n', offset) + 1 || text.length + 1) - 1 };
}

/** The items that start on the offset's line. */
export function onLineOf<T>(file: ResolvedFile, offset: number, items: readonly T[], spanOf: (item: T) => Span): T[] {
  const line = lineAround(file.text, offset);
  return items.filter((item) => covers(line, spanOf(item).start));
}

/** Of the items on the offset's line, the shortest around the offset, or failing that the first. */
export function nearest<T>(
  file: ResolvedFile,
  offset: number,
  items: readonly T[],
  spanOf: (item: T) => Span,
): T | undefined {
  const length = (item: T): number => spanOf(item).end - spanOf(item).start;
  const onLine = onLineOf(file, offset, items, spanOf);
  const around = onLine.filter((item) => covers(spanOf(item), offset)).sort((a, b) => length(a) - length(b));
  return around[0] ?? onLine.sort((a, b) => spanOf(a).start - spanOf(b).start)[0];
}
