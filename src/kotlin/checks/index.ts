/** Runs every rule over a resolved file, in one walk of its tree. */
import type { ResolvedFile } from '../infer/resolved-file';
import type * as ast from '../syntax/ast';
import { forEachChild } from '../syntax/walk';
import { onEveryCall } from './call-rule';
import { DECLARATION_RULES } from './declarations';
import { checkJvmSignatures } from './declarations/jvm-signatures';
import { varianceHints } from './declarations/variance-hints';
import { EXPRESSION_CALL_RULES, EXPRESSION_RULES } from './expressions';
import { controlFlow } from './flow/control-flow';
import { earlyAccess } from './flow/early-access';
import type { CheckContext, Rule } from './rule';
import { dropSuppressed, suppressionBy, type Suppression } from './suppression';

const RULES: readonly Rule[] = [
  ...DECLARATION_RULES,
  ...EXPRESSION_RULES,
  onEveryCall([...EXPRESSION_CALL_RULES, earlyAccess]),
  controlFlow,
  varianceHints,
];

type Visitor = (node: ast.Node, context: CheckContext) => void;

const visitorsByKind = new Map<string, Visitor[]>();
for (const rule of RULES) {
  for (const [kind, visitor] of Object.entries(rule)) {
    visitorsByKind.set(kind, [...(visitorsByKind.get(kind) ?? []), visitor as Visitor]);
  }
}

export function runChecks(file: ResolvedFile): void {
  const ancestors: ast.Node[] = [];
  const { text, tree, scope, semantics, reporter } = file;
  const context: CheckContext = { text, tree, scope, semantics, reporter, ancestors };
  const suppressions: Suppression[] = [];
  const visit = (node: ast.Node): void => {
    if (node.kind === 'annotation') suppressions.push(...suppressionBy(node, ancestors[ancestors.length - 1]));
    const visitors = visitorsByKind.get(node.kind);
    if (visitors) for (const visitor of visitors) visitor(node, context);
    ancestors.push(node);
    forEachChild(node, visit);
    ancestors.pop();
  };
  visit(file.tree);
  dropSuppressed(file.reporter.findings, suppressions);
  checkJvmSignatures(file);
  dropSuppressed(file.reporter.findings, suppressions);
}
