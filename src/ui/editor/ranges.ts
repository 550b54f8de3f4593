import { Range, type editor } from 'monaco-editor/editor';
import type { TextSpan } from '../workspace/store';

export function rangeOf(model: editor.ITextModel, { start, end }: TextSpan): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
