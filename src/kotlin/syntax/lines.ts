import { lastAtOrBefore } from './lists';

/** Both count from 1. Columns are in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

/** Converts between offsets and positions in one text. */
export class LineMap {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    const index = Math.max(0, lastAtOrBefore(this.starts, offset, Number));
    return { line: index + 1, column: offset - this.starts[index] + 1 };
  }

  /** A position outside the text gives the nearest offset inside it. */
  offsetAt({ line, column }: Position): number {
    if (line < 1) return 0;
    if (line > this.starts.length) return this.text.length;
    return this.starts[line - 1] + Math.min(Math.max(column - 1, 0), this.lineText(line).length);
  }

  /** Without its line break. */
  lineText(line: number): string {
    return this.text.slice(this.starts[line - 1] ?? this.text.length, this.starts[line]).replace(/\r?\n$|\r$/, '');
  }
}
