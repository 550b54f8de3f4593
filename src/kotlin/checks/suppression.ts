/** `@Suppress("CODE")` silences that code, in any letter case, within whatever it annotates. */
import type { Finding } from '../symbols/reporter';
import { annotationName, type Annotation, type Expression, type Span } from '../syntax/ast';
import { spelling } from './annotations';

export interface Suppression {
  within: Span;
  codes: readonly (string | undefined)[];
}

function elements(value: Expression): Expression[] {
  if (value.kind === 'collectionLiteral') return value.elements;
  return value.kind === 'call' ? value.args.map((argument) => argument.value) : [value];
}

export function suppressionBy(annotation: Annotation, annotated: Span): Suppression[] {
  if (annotationName(annotation) !== 'Suppress') return [];
  const values = annotation.args.flatMap((argument) => elements(argument.value));
  return [{ within: annotated, codes: values.map((value) => spelling(value)?.toUpperCase()) }];
}

function isSuppressed({ severity, code, start, end }: Finding, { within, codes }: Suppression): boolean {
  if (start < within.start || end > within.end || code === 'SYNTAX' || severity === 'unsupported') return false;
  return codes.includes(code) || (severity === 'warning' && codes.includes('WARNINGS'));
}

export function dropSuppressed(findings: Finding[], suppressions: readonly Suppression[]): void {
  const kept = findings.filter((finding) => !suppressions.some((suppression) => isSuppressed(finding, suppression)));
  findings.length = 0;
  for (const finding of kept) findings.push(finding);
}
