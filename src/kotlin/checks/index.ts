/** Runs every rule over a resolved file, in one walk of its tree. */
import type { ResolvedFile } from '../infer/resolved-file';
import type * as ast from '../syntax/ast';
import { NONE, appended } from '../syntax/lists';
import { forEachChild } from '../syntax/walk';
import { onEveryCall } from './call-rule';
import { DECLARATION_RULES } from './declarations';
import { checkJvmSignatures } from './declarations/jvm-signatures';
import { hintAtVariance } from './declarations/variance-hints';
import { EXPRESSION_CALL_RULES, EXPRESSION_RULES } from './expressions';
import { controlFlow } from './flow/control-flow';
import { earlyAccess } from './flow/early-access';
import { isSettled, mayApply, type CheckContext } from './rule';
import { dropSuppressed, suppressionBy, type Suppression } from './suppression';

const NODE_RULES = [...DECLARATION_RULES, ...EXPRESSION_RULES];
const CALL_RULES = [...EXPRESSION_CALL_RULES, earlyAccess];

type Visitor = (node: ast.Node, context: CheckContext) => void;

function visitorsFor(text: string): Map<string, Visitor[]> {
  const applies = (rule: object): boolean => mayApply(rule, text);
  const rules = [...NODE_RULES.filter(applies), onEveryCall(CALL_RULES.filter(applies)), controlFlow];
  const byKind = new Map<string, Visitor[]>();
  for (const rule of rules) {
    for (const [kind, visitor] of Object.entries(rule))
      byKind.set(kind, appended(byKind.get(kind) ?? NONE, visitor as Visitor));
  }
  return byKind;
}

/** The `settled` declarations are known to break no rule, and are passed over. */
export function runChecks(file: ResolvedFile, settled: ReadonlySet<ast.Node>): void {
  const visitorsByKind = visitorsFor(file.text);
  const ancestors: ast.Node[] = [];
  const { text, tree, scope, semantics, reporter } = file;
  const context: CheckContext = { text, tree, scope, semantics, reporter, ancestors, settled };
  const suppressions: Suppression[] = [];
  const visit = (node: ast.Node): void => {
    if (isSettled(node, context)) return;
    if (node.kind === 'annotation') suppressions.push(...suppressionBy(node, ancestors[ancestors.length - 1]));
    const visitors = visitorsByKind.get(node.kind);
    if (visitors) for (const visitor of visitors) visitor(node, context);
    ancestors.push(node);
    forEachChild(node, visit);
    ancestors.pop();
  };
  visit(file.tree);
  hintAtVariance(file);
  dropSuppressed(file.reporter.findings, suppressions);
  checkJvmSignatures(file);
  dropSuppressed(file.reporter.findings, suppressions);
}
