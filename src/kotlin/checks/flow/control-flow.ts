import type * as ast from '../../syntax/ast';
import { forEachChild } from '../../syntax/walk';
import { isSettled, type Rule } from '../rule';
import { visitElvis, visitIf, visitLoop, visitShortCircuit, visitTry, visitWhen } from './branches';
import { stopIfNothing, visitCall, visitLiteralBody, visitRead, visitWrite } from './calls';
import { visitClass, visitFunction, visitLocalVariable, visitMembers } from './declarations';
import { Flow } from './flow';
import { cutOff, obscured } from './state';

function step(node: ast.Node, flow: Flow): void {
  const { semantics } = flow.file;
  switch (node.kind) {
    case 'name':
    case 'member':
      visitRead(node, flow);
      return stopIfNothing(node, flow);
    case 'call':
    case 'infix':
      visitCall(node, flow);
      return stopIfNothing(node, flow);
    case 'binary':
      if (node.operator === '&&' || node.operator === '||') return visitShortCircuit(node, flow);
      if (node.operator === '?:') return visitElvis(node, flow);
      forEachChild(node, flow.visit);
      return stopIfNothing(node, flow);
    case 'index':
    case 'unary':
    case 'notNull':
      forEachChild(node, flow.visit);
      return stopIfNothing(node, flow);
    case 'assignment':
    case 'increment':
      return visitWrite(node, flow);
    case 'if':
      return visitIf(node, flow);
    case 'when':
      return visitWhen(node, flow);
    case 'try':
      return visitTry(node, flow);
    case 'for':
    case 'while':
    case 'doWhile':
      return visitLoop(node, flow);
    case 'break':
    case 'continue':
      return flow.jump(node.kind, semantics.jumpTargets.get(node));
    case 'return':
      flow.visit(node.value);
      return flow.jump('return', semantics.returnTargets.get(node)?.declaration);
    case 'throw':
      flow.state = cutOff(flow.from(flow.state, node.value));
      return;
    case 'missing':
      flow.state = obscured(flow.state);
      return;
    case 'property':
      return visitLocalVariable(node, flow);
    case 'lambda':
    case 'anonymousFunction':
      return flow.deferred(() => visitLiteralBody(node, flow));
    case 'function':
      return flow.deferred(() => visitFunction(node, flow));
    case 'class':
      return flow.deferred(() => visitClass(node, flow));
    case 'object':
      return flow.nested('detached', () => visitClass(node.declaration, flow));
    case 'annotation':
      return;
    default:
      return forEachChild(node, flow.visit);
  }
}

/** Definite assignment and missing returns, which share one walk of their own. */
export const controlFlow: Rule = {
  file(tree, context) {
    // A settled property still takes its turn in the order of initialisation, which `visitMembers` sees to.
    const flow: Flow = new Flow(context, (node) => isSettled(node, context) || step(node, flow));
    visitMembers(tree.declarations, undefined, flow);
  },
};
