import type * as ast from '../../syntax/ast';
import type { CallableSymbol, ClassSymbol, TypeAliasSymbol } from '../../types/symbol';
import type { CheckContext, Rule } from '../rule';
import type { CallRule } from '../call-rule';

export type UsedSymbol = CallableSymbol | ClassSymbol | TypeAliasSymbol;

/** A rule about every mention of a declaration: in a call, in a written type, or as a qualifier. */
export type UseRule = (symbol: UsedSymbol, at: ast.Span, context: CheckContext) => void;

export function onCalledSymbols(rule: UseRule): CallRule {
  return ({ symbol, at }, _node, context) => {
    if (symbol.visibility !== 'local') rule(symbol, at, context);
  };
}

export function onNamedClassifiers(rule: UseRule): Rule {
  const qualifier = (node: ast.NameExpression | ast.MemberExpression, context: CheckContext): void => {
    const symbol = context.semantics.qualifiers.get(node)?.classifier;
    if (symbol && symbol.kind !== 'typeParameter') rule(symbol, node.name, context);
  };
  return {
    name: qualifier,
    member: qualifier,
    namedType(node, context) {
      for (const { name } of node.segments) {
        const symbol = context.semantics.typeNames.get(name);
        if (symbol && symbol.kind !== 'typeParameter') rule(symbol, name, context);
      }
    },
  };
}
