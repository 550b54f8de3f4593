/** Squiggles, gutter marks and highlights. */
import { editor as monaco, MarkerSeverity, type IDisposable } from 'monaco-editor/editor';
import type { Problem } from '../../kotlin/service';
import { useShownProblems } from '../problems/shown-problems';
import { useWorkspace, type HighlightedSpan, type WorkspaceState } from '../workspace/store';
import { rangeOf } from './ranges';
import './marks.css';

const MAX_MARKS = 500;
const stickiness = monaco.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

const SEVERITIES: Record<Problem['severity'], MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Hint,
  // A hint, for its hover; the grey line comes from a decoration.
  unsupported: MarkerSeverity.Hint,
};

function toMarker(model: monaco.ITextModel, problem: Problem): monaco.IMarkerData {
  const { message, code, severity } = problem;
  return { ...rangeOf(model, problem), message, code, severity: SEVERITIES[severity] };
}

function problemDecorations(model: monaco.ITextModel, problems: Problem[]): monaco.IModelDeltaDecoration[] {
  const markedLines = new Set<number>();
  const worstFirst = ['error', 'unsupported', 'warning'].flatMap((worst) =>
    problems.filter((p) => p.severity === worst),
  );
  return worstFirst.flatMap((problem) => {
    const range = rangeOf(model, problem);
    const decorations: monaco.IModelDeltaDecoration[] = [];
    if (problem.severity === 'unsupported') decorations.push({ range, options: { className: 'squiggly-unsupported' } });
    if (!markedLines.has(problem.line)) {
      const glyphMarginClassName = `gutter-mark gutter-${problem.severity}`;
      decorations.push({ range: range.collapseToStart(), options: { glyphMarginClassName } });
    }
    markedLines.add(problem.line);
    return decorations;
  });
}

function spanDecorations(model: monaco.ITextModel, span: HighlightedSpan): monaco.IModelDeltaDecoration[] {
  const { tone = 'focus', label } = span;
  const isWholeLine = tone === 'crash' || tone === 'cause';
  const range = rangeOf(model, span);
  const marked = { range, options: { className: `mark mark-${tone}`, isWholeLine, stickiness } };
  if (!label) return [marked];
  const line = range.endLineNumber;
  const end = isWholeLine ? range.setEndPosition(line, model.getLineMaxColumn(line)) : range;
  const after = {
    content: label,
    inlineClassName: `mark-label mark-label-${tone}`,
    inlineClassNameAffectsLetterSpacing: true,
  };
  return [marked, { range: end.collapseToEnd(), options: { after, showIfCollapsed: true } }];
}

function typeNameSpans(text: string, name: string): HighlightedSpan[] {
  if (name.trim() === '') return [];
  const literal = name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s+/g, '\\s*');
  const matches = text.matchAll(new RegExp(`(?<![\\p{L}\\p{N}_])${literal}(?![\\p{L}\\p{N}_])`, 'gu'));
  return Array.from(matches, ({ index, 0: match }) => ({ start: index, end: index + match.length }));
}

function highlightedSpans({ highlights, text }: WorkspaceState): HighlightedSpan[] {
  return Object.values(highlights).flatMap(({ spans = [], typeNames = [] }) => [
    ...spans,
    ...typeNames.flatMap((name) => typeNameSpans(text, name)),
  ]);
}

export function bindMarks(editor: monaco.IStandaloneCodeEditor): IDisposable {
  const problemMarks = editor.createDecorationsCollection();
  const highlightMarks = editor.createDecorationsCollection();

  function drawProblems(): void {
    const model = editor.getModel();
    if (!model) return;
    const verdict = useShownProblems.getState().problems;
    const problems = verdict?.slice(0, MAX_MARKS) ?? [];
    monaco.setModelMarkers(
      model,
      'kotlin',
      problems.map((problem) => toMarker(model, problem)),
    );
    problemMarks.set(problemDecorations(model, problems));
    // Uses the wait for the next frame, which then has only to paint.
    if (verdict) setTimeout(() => editor.render());
  }

  function drawHighlights(): void {
    const model = editor.getModel();
    const spans = highlightedSpans(useWorkspace.getState()).slice(0, MAX_MARKS);
    if (model) highlightMarks.set(spans.flatMap((span) => spanDecorations(model, span)));
  }

  function draw(): void {
    drawProblems();
    drawHighlights();
  }

  const modelListener = editor.onDidChangeModel(draw);
  const subscriptions = [
    useShownProblems.subscribe(drawProblems),
    useWorkspace.subscribe((state, previous) => state.highlights !== previous.highlights && drawHighlights()),
  ];
  draw();
  return {
    dispose(): void {
      subscriptions.forEach((unsubscribe) => unsubscribe());
      modelListener.dispose();
    },
  };
}
