import type { ResolvedCall } from '../infer/semantics';
import type * as ast from '../syntax/ast';
import type { CheckContext, Rule } from './rule';

/** A rule about every use of a function or variable, be it written as a call or implied by an operator or a loop. */
export type CallRule = (call: ResolvedCall, node: ast.Node, context: CheckContext) => void;

/** Joins call rules into one rule, so that each node's calls are looked up once. */
export function onEveryCall(rules: readonly CallRule[]): Rule {
  const check = (call: ResolvedCall | undefined, node: ast.Node, context: CheckContext): void => {
    if (!call) return;
    check(call.variable, node, context);
    for (const rule of rules) rule(call, node, context);
  };
  const direct = (node: ast.Node, context: CheckContext): void =>
    check(context.semantics.calls.get(node), node, context);
  const compound = (node: ast.Assignment | ast.IncrementExpression, context: CheckContext): void => {
    const calls = context.semantics.compounds.get(node);
    check(calls?.operator, node, context);
    check(calls?.indexSet, node, context);
  };
  return {
    name: direct,
    member: direct,
    call: direct,
    index: direct,
    infix: direct,
    unary: direct,
    binary: direct,
    reference: direct,
    inCondition: direct,
    destructuringEntry: direct,
    supertypeEntry: direct,
    constructorDelegation: direct,
    enumEntry: direct,
    assignment: compound,
    increment: compound,
    for(node, context) {
      for (const call of Object.values(context.semantics.loops.get(node) ?? {})) check(call, node, context);
    },
    property(node, context) {
      if (!node.delegate) return;
      for (const call of Object.values(context.semantics.delegates.get(node) ?? {})) check(call, node, context);
    },
  };
}
