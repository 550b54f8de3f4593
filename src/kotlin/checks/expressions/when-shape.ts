/** What may stand in the subject and the branches of a `when`. */
import type { Reporter } from '../../symbols/reporter';
import type * as ast from '../../syntax/ast';
import type { Rule } from '../rule';

const TESTS: ReadonlySet<string> = new Set(['<', '>', '<=', '>=', '==', '!=', '===', '!==', 'in', '!in', '&&', '||']);

function isTest(value: ast.Expression): boolean {
  return value.kind === 'is' || (value.kind === 'binary' && TESTS.has(value.operator));
}

function checkWithSubject({ conditions, guard }: ast.WhenBranch, reporter: Reporter): void {
  if (guard && conditions.length > 1) {
    reporter.error(
      'COMMA_IN_WHEN_CONDITION_WITH_WHEN_GUARD',
      guard,
      'A branch with an `if` guard takes one condition.',
    );
  }
  for (const condition of conditions) {
    const value =
      condition.kind === 'inCondition' ? condition.range : condition.kind === 'valueCondition' && condition.value;
    if (!value || !isTest(value)) continue;
    const message = 'This compares the subject with the result of a test. If that is meant, put it in parentheses.';
    reporter.error('CONFUSING_BRANCH_CONDITION_ERROR', value, message);
  }
}

function checkWithoutSubject({ conditions, guard }: ast.WhenBranch, reporter: Reporter): void {
  if (guard) reporter.error('WHEN_GUARD_WITHOUT_SUBJECT', guard, 'This `when` has no subject, so write `&&` for `if`.');
  if (conditions.length > 1) {
    const message = 'This `when` has no subject, so write `||` for the comma.';
    reporter.error('COMMA_IN_WHEN_CONDITION_WITHOUT_ARGUMENT', conditions[0], message);
  }
  for (const condition of conditions) {
    if (condition.kind === 'valueCondition') continue;
    reporter.error('EXPECTED_CONDITION', condition, 'This `when` has no subject, so say what is being tested.');
  }
}

export const whenShape: Rule = {
  when({ subject, branches }, { reporter }) {
    if (subject?.kind === 'property' && (subject.binding.keyword === 'var' || !subject.initializer)) {
      reporter.error('ILLEGAL_DECLARATION_IN_WHEN_SUBJECT', subject, 'A subject is declared as `val name = value`.');
    }
    for (const branch of branches) {
      if (branch.conditions.length === 0 && !branch.guard && branch !== branches.at(-1)) {
        const keyword = { start: branch.start, end: branch.start + 'else'.length };
        reporter.error('ELSE_MISPLACED_IN_WHEN', keyword, '`else` must be the last branch.');
      }
      (subject ? checkWithSubject : checkWithoutSubject)(branch, reporter);
    }
  },
};
