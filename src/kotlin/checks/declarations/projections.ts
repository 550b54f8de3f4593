/** A projection must not contradict the variance that its parameter is declared with, and need not repeat it. */
import type * as ast from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import type { ClassSymbol, TypeAliasSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { Type, Variance } from '../../types/type';
import type { CheckContext, Rule } from '../rule';
import { argumentRefs } from './written-type';

interface Use {
  /** The class parameter that the argument ends up at. */
  target: TypeParameterSymbol;
  /** What the alias itself writes in front of it. */
  projection: Variance;
}

function usesOf(parameter: TypeParameterSymbol, type: Type): Use[] {
  if (type.kind !== 'class') return [];
  return type.args.flatMap((argument, index) => {
    if (argument.variance === 'star') return [];
    if (argument.type.kind !== 'parameter' || argument.type.symbol !== parameter)
      return usesOf(parameter, argument.type);
    return [{ target: type.symbol.typeParameters[index], projection: argument.variance }];
  });
}

function checkArguments(
  symbol: ClassSymbol | TypeAliasSymbol,
  args: readonly ast.TypeArgumentRef[],
  reportsConflicts: boolean,
  { reporter }: CheckContext,
): void {
  args.forEach(({ projection }, index) => {
    const parameter = symbol.typeParameters[index];
    if (!projection || !parameter) return;
    const { keyword } = projection;
    const opposite = keyword === 'in' ? 'out' : 'in';
    const uses =
      symbol.kind === 'class' ? [{ target: parameter, projection: 'invariant' }] : usesOf(parameter, symbol.expansion);
    const declares = ({ name, variance, container }: TypeParameterSymbol): string =>
      `\`${container.name}\` declares \`${variance} ${name}\``;
    const conflict = uses.find((use) => use.target.variance === opposite || use.projection === opposite);
    const repeat = uses.find(({ target }) => target.variance === keyword);
    if (conflict && reportsConflicts) {
      const code = symbol.kind === 'class' ? 'CONFLICTING_PROJECTION' : 'CONFLICTING_PROJECTION_IN_TYPEALIAS_EXPANSION';
      const reason =
        conflict.target.variance === opposite
          ? declares(conflict.target)
          : `\`${symbol.name}\` already writes \`${opposite}\` here`;
      reporter.error(
        code,
        projection,
        `${reason}, so this argument cannot be \`${keyword}\`. To allow any argument, write \`*\`.`,
      );
    } else if (repeat && !conflict) {
      reporter.warning(
        'REDUNDANT_PROJECTION',
        projection,
        `${declares(repeat.target)}, so this \`${keyword}\` adds nothing.`,
      );
    }
  });
}

function checkQualifier(node: ast.NameExpression | ast.MemberExpression, context: CheckContext): void {
  const symbol = node.typeArguments && context.semantics.qualifiers.get(node)?.classifier;
  if (symbol && symbol.kind !== 'typeParameter') checkArguments(symbol, node.typeArguments ?? [], false, context);
}

/** kotlinc does not look at the outermost projections in the type of a `vararg`. */
function isVarargElement({ ancestors }: CheckContext): boolean {
  const holder = ancestors.findLast(({ kind }) => kind !== 'nullableType');
  return holder?.kind === 'parameter' && hasModifier(holder, 'vararg');
}

export const projections: Rule = {
  namedType(node, context) {
    if (!argumentRefs(node).some(({ projection }) => projection) || isVarargElement(context)) return;
    const { typeNames, typeRefs } = context.semantics;
    const symbol = typeNames.get(node.segments[node.segments.length - 1].name);
    if (!symbol || symbol.kind === 'typeParameter' || typeRefs.get(node)?.kind === 'error') return;
    checkArguments(symbol, argumentRefs(node), true, context);
  },
  name: checkQualifier,
  member: checkQualifier,
};
