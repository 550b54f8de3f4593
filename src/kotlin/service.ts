/** The one door into the language. Plain data goes in and comes out. */
import type { Diagnostic } from './syntax/diagnostic';

export type { Severity } from './syntax/diagnostic';

/** A diagnostic with its place as lines and columns, which start at 1. */
export interface Problem extends Diagnostic {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export { outline, type Outline, type OutlinedDeclaration, type ShortcutKind } from './explain/outline';
