import type * as ast from '../syntax/ast';
import type { Diagnostic } from '../syntax/diagnostic';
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
}

/** Collects the findings for one file, each once. */
export class Reporter {
  readonly findings: Finding[] = [];
  private readonly seen = new Set<string>();

  error(code: string, at: ast.Span, message: string, cause?: Cause): void {
    this.add({ severity: 'error', code, start: at.start, end: at.end, message, cause });
  }

  warning(code: string, at: ast.Span, message: string, cause?: Cause): void {
    this.add({ severity: 'warning', code, start: at.start, end: at.end, message, cause });
  }

  info(code: string, at: ast.Span, message: string): void {
    this.add({ severity: 'info', code, start: at.start, end: at.end, message });
  }

  unsupported(at: ast.Span, what: string): void {
    const message = `Variance Lab does not check this: ${what}.`;
    this.add({ severity: 'unsupported', code: 'NOT_CHECKED', start: at.start, end: at.end, message });
  }

  add(finding: Finding): void {
    const key = `${finding.start}:${finding.end}:${finding.code}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.findings.push(finding);
  }
}
