/** What the editor asks: text and offsets in, plain data out. */
import { analyze } from '../../analyze';
import type { Span } from '../../syntax/ast';
import { analyzeAt } from '../cursor';
import { withinLimits } from '../within-limits';
import { completionsAtOffset, type Completions } from './completion';
import { definitionAtOffset, type Definition } from './definition';
import { hoverAtOffset, type Hover } from './hover';
import { inlayHintsIn, type InlayHint } from './inlay-hints';
import { parameterHintsAtOffset, type ParameterHints } from './parameter-hints';

export type { Completion, Completions } from './completion';
export type { LibraryDeclaration } from './declarations';
export type { Definition, Hover, InlayHint, ParameterHints };

export function hoverAt(text: string, offset: number): Hover | null {
  return withinLimits(() => hoverAtOffset(analyzeAt(text, offset), offset));
}

export function definitionAt(text: string, offset: number): Definition | null {
  return definitionAtOffset(analyzeAt(text, offset), offset);
}

export function inlayHints(text: string, range: Span = { start: 0, end: text.length }): InlayHint[] {
  return withinLimits(() => inlayHintsIn(analyze(text, range), range)) ?? [];
}

export function completionsAt(text: string, offset: number): Completions | null {
  return withinLimits(() => completionsAtOffset(text, offset));
}

export function parameterHintsAt(text: string, offset: number): ParameterHints | null {
  return withinLimits(() => parameterHintsAtOffset(analyzeAt(text, offset), offset));
}
