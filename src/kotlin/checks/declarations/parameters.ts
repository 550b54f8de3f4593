/** Types, `val`, `vararg` and default values in parameter lists. */
import type * as ast from '../../syntax/ast';
import { nullType } from '../../types/builtins';
import { hasUnknownAncestor } from '../../types/hierarchy';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import { parentOf, type CheckContext, type Rule } from '../rule';
import { findModifier } from './declared';
import { isValueClass } from './value-classes';

const BINDING_CODES: Partial<Record<ast.Node['kind'], string>> = {
  function: 'VAL_OR_VAR_ON_FUN_PARAMETER',
  accessor: 'VAL_OR_VAR_ON_FUN_PARAMETER',
  constructor: 'VAL_OR_VAR_ON_SECONDARY_CONSTRUCTOR_PARAMETER',
  for: 'VAL_OR_VAR_ON_LOOP_PARAMETER',
};

function hasNoArrayType(element: Type): boolean {
  if (hasUnknownAncestor(element)) return false;
  const isWrapper =
    element.kind === 'class' &&
    isValueClass(element.symbol) &&
    !/^kotlin\.U(Byte|Short|Int|Long)$/.test(element.symbol.qualifiedName);
  return isWrapper || isSubtype(element, nullType());
}

function checkList(node: ast.FunctionDeclaration | ast.ConstructorDeclaration, context: CheckContext): void {
  const { semantics, reporter } = context;
  const anonymous = parentOf(context)?.kind === 'anonymousFunction';
  const varargs = node.parameters.filter((parameter) => findModifier(parameter, 'vararg'));
  for (const parameter of varargs) {
    const keyword = findModifier(parameter, 'vararg') ?? parameter;
    const element = parameter.type && semantics.typeRefs.get(parameter.type);
    if (varargs.length > 1)
      reporter.error('MULTIPLE_VARARG_PARAMETERS', keyword, 'Only one parameter can be `vararg`.');
    if (element && hasNoArrayType(element)) {
      reporter.error(
        'FORBIDDEN_VARARG_PARAMETER_TYPE',
        keyword,
        `A \`vararg\` is an array, and the JVM has no array of ${quoteType(element)}.`,
      );
    }
  }
  for (const { name, type, defaultValue } of node.parameters) {
    if (!type && !anonymous && name.text) {
      reporter.error(
        'VALUE_PARAMETER_WITHOUT_EXPLICIT_TYPE',
        name,
        `A parameter needs a type: \`${name.text}: Type\`.`,
      );
    }
    if (defaultValue && anonymous) {
      reporter.error(
        'ANONYMOUS_FUNCTION_PARAMETER_WITH_DEFAULT_VALUE',
        defaultValue,
        'A function value cannot have default values.',
      );
    }
  }
}

export const parameters: Rule = {
  function: checkList,
  constructor: checkList,
  parameter(node, context) {
    const parent = parentOf(context);
    if (!node.binding || !parent) return;
    const code = parent.kind === 'constructor' && parent.primary ? undefined : BINDING_CODES[parent.kind];
    if (code)
      context.reporter.error(
        code,
        node.binding,
        `Only a primary constructor's parameter can be a \`${node.binding.keyword}\`.`,
      );
    const abstract = findModifier(node, 'abstract');
    if (abstract && !code) {
      context.reporter.error(
        'ABSTRACT_PROPERTY_IN_PRIMARY_CONSTRUCTOR_PARAMETERS',
        abstract,
        "A constructor's property has a value, so it cannot be abstract.",
      );
    }
  },
};
