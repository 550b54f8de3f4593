/** An `if` or `when` that must cover every case, and does not. */
import { classesOf } from './disjoint-types';
import type { ClassSymbol } from '../../types/symbol';
import type { Rule } from '../rule';
import { operandType } from './operand-types';

const MAX_CASES_SHOWN = 7;

function hasListableCases(symbol: ClassSymbol): boolean {
  return symbol.modality === 'sealed' || symbol.classKind === 'enum' || symbol.qualifiedName === 'kotlin.Boolean';
}

function describe(missing: readonly string[]): string {
  if (missing.includes('else')) return 'This `when` must give a value in every case. Add an `else` branch.';
  const shown = missing.slice(0, MAX_CASES_SHOWN).map((name) => `\`${name}\``);
  const rest = missing.length > MAX_CASES_SHOWN ? ' and more' : '';
  return `This \`when\` must cover every case. Add ${shown.join(', ')}${rest}, or an \`else\` branch.`;
}

export const exhaustiveness: Rule = {
  when(node, { semantics, reporter }) {
    const missing = semantics.missingCases.get(node);
    if (!missing?.length) return;
    const subject = operandType(node.subject, semantics)?.narrowed;
    const value = node.subject?.kind === 'property' ? node.subject.initializer : node.subject;
    const type = value && semantics.types.get(value);
    if (type?.kind === 'error' && type.unsupported) return;
    if (semantics.usedAsValue.has(node) || (subject && classesOf(subject).some(hasListableCases))) {
      reporter.error('NO_ELSE_IN_WHEN', { start: node.start, end: node.start + 'when'.length }, describe(missing));
    }
  },
  if(node, { semantics, reporter }) {
    const hasEmptyBranch = [node.then, node.else].some(
      (block) => !block || (!block.braces && !block.statements.length),
    );
    if (!hasEmptyBranch || !semantics.usedAsValue.has(node)) return;
    const message = 'This `if` is used as a value, so it needs a branch for each case, `else` included.';
    reporter.error('INVALID_IF_AS_EXPRESSION', { start: node.start, end: node.start + 'if'.length }, message);
  },
};
