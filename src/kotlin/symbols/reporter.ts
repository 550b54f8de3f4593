import { withRightArticles } from '../syntax/articles';
import type * as ast from '../syntax/ast';
import { notChecked, type Diagnostic } from '../syntax/diagnostic';
import type { CallableSymbol, TypeParameterSymbol } from '../types/symbol';
import type { Type, Variance } from '../types/type';

/** The facts behind a diagnostic, from which `explain/` derives reasons, fixes and counterexamples. */
export type Cause =
  | { kind: 'mismatch'; expression: ast.Expression; actual: Type; expected: Type }
  | { kind: 'bound'; parameter: TypeParameterSymbol; actual: Type; expected: Type }
  | { kind: 'position'; parameter: TypeParameterSymbol; position: Variance; member: CallableSymbol | undefined }
  | { kind: 'erased'; node: ast.Node; actual: Type; expected: Type }
  | { kind: 'notReified'; parameter: TypeParameterSymbol };

export interface Finding extends Diagnostic {
  cause?: Cause;
  /** It is reported only because an earlier error left a type unknown. */
  followOn?: boolean;
}

/** Collects the findings for one file, each once. */
export class Reporter {
  readonly findings: Finding[] = [];
  /** The places whose checking was given up part way. */
  readonly abandoned: ast.Span[] = [];
  private readonly seen = new Set<string>();

  error(code: string, at: ast.Span, message: string, cause?: Cause): void {
    this.add({ severity: 'error', code, start: at.start, end: at.end, message, cause });
  }

  followOnError(code: string, at: ast.Span, message: string): void {
    this.add({ severity: 'error', code, start: at.start, end: at.end, message, followOn: true });
  }

  warning(code: string, at: ast.Span, message: string, cause?: Cause): void {
    this.add({ severity: 'warning', code, start: at.start, end: at.end, message, cause });
  }

  info(code: string, at: ast.Span, message: string): void {
    this.add({ severity: 'info', code, start: at.start, end: at.end, message });
  }

  unsupported(at: ast.Span, what: string): void {
    this.add(notChecked(at, what));
  }

  /** Takes back what a trial run reported. */
  retract(test: (finding: Finding) => boolean): void {
    const kept = this.findings.splice(0).filter((finding) => !test(finding));
    this.seen.clear();
    for (const finding of kept) this.add(finding);
  }

  add(finding: Finding): void {
    const key = `${finding.start}:${finding.end}:${finding.code}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    finding.message = withRightArticles(finding.message);
    this.findings.push(finding);
  }
}
