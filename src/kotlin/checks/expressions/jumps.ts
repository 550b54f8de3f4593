/** Where `return`, `break` and `continue` may go. */
import type * as ast from '../../syntax/ast';
import { crossesBoundary } from '../inlining';
import type { CheckContext, Rule } from '../rule';

const ONLY_INLINE = 'only a lambda that is passed straight to an `inline` function can do that';

function isLoop(node: ast.Node): node is ast.Loop {
  return node.kind === 'for' || node.kind === 'while' || node.kind === 'doWhile';
}

function checkLoopJump(node: ast.LoopJump, context: CheckContext): void {
  const { ancestors, reporter } = context;
  // The head of a `for` or `while` runs outside the loop.
  const isAround = (loop: ast.Node, index: number): loop is ast.Loop =>
    isLoop(loop) && (loop.kind === 'doWhile' || ancestors[index + 1] === loop.body);
  const target = ancestors.findLastIndex(
    (loop, index) => isAround(loop, index) && (!node.label || loop.label?.text === node.label.text),
  );
  if (target >= 0) {
    if (!crossesBoundary(target, context)) return;
    const message = `\`${node.kind}\` cannot reach the loop from here: ${ONLY_INLINE}.`;
    reporter.error('BREAK_OR_CONTINUE_JUMPS_ACROSS_FUNCTION_BOUNDARY', node, message);
  } else if (node.label && ancestors.some(isAround)) {
    reporter.error('NOT_A_LOOP_LABEL', node, `No loop around this has the label \`${node.label.text}\`.`);
  } else {
    reporter.error('BREAK_OR_CONTINUE_OUTSIDE_A_LOOP', node, `\`${node.kind}\` works only inside a loop.`);
  }
}

/** Whether the type of the result is taken from a body written with `=`. */
function infersResult(target: ast.Node, declaration: ast.Node): boolean {
  if (target.kind !== 'function' && target.kind !== 'accessor') return false;
  return target.body?.kind !== 'block' && !target.returnType && !(declaration.kind === 'property' && declaration.type);
}

function checkReturn(node: ast.ReturnExpression, context: CheckContext): void {
  const { ancestors, semantics, reporter } = context;
  const declaration = semantics.returnTargets.get(node)?.declaration;
  const declared = declaration ? ancestors.lastIndexOf(declaration) : -1;
  if (declared < 0) return;
  const index = ancestors[declared + 1]?.kind === 'accessor' ? declared + 1 : declared;
  const target = ancestors[index];
  const keyword = { start: node.start, end: node.label?.end ?? node.start + 'return'.length };
  if (ancestors[index + 1]?.kind === 'parameter') {
    reporter.error('RETURN_NOT_ALLOWED', keyword, 'A default value cannot `return`.');
  } else if (crossesBoundary(index, context)) {
    reporter.error(
      'RETURN_NOT_ALLOWED',
      keyword,
      `\`return\` cannot leave the outer function from here: ${ONLY_INLINE}.`,
    );
  } else if (infersResult(target, ancestors[declared])) {
    // kotlinc still lets it pass, with a warning, inside a lambda or a local variable.
    if (ancestors.slice(index + 1).some(({ kind }) => kind === 'lambda' || kind === 'property')) return;
    const message = 'A function written with `=` can use `return` only if it declares its return type.';
    reporter.error('RETURN_IN_FUNCTION_WITH_EXPRESSION_BODY_AND_IMPLICIT_TYPE', keyword, message);
  }
}

export const jumps: Rule = { break: checkLoopJump, continue: checkLoopJump, return: checkReturn };
