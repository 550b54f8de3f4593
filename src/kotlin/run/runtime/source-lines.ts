/** The lines of the program that is running, for the stack traces that it prints itself. */
import { LineMap } from '../../syntax/lines';

let lines = new LineMap('');

export function setSourceLines(map: LineMap): void {
  lines = map;
}

export function lineAt(offset: number): number {
  return lines.positionAt(offset).line;
}
