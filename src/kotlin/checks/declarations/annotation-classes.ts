/** An annotation is constant data in the class file, so its class holds only constants of a few types. */
import type * as ast from '../../syntax/ast';
import { isMarkedNullable } from '../../types/nullability';
import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { annotationArgument, spelling } from '../annotations';
import type { CheckContext } from '../rule';
import { allowedTargets } from './annotation-targets';
import { forClasses } from './declared';

const PRIMITIVE_OR_ARRAY = /^kotlin\.(Boolean|Char|Float|Double|U?(Byte|Short|Int|Long))(Array)?$/;

function isConstantClass(type: Type | undefined): boolean {
  if (type?.kind !== 'class') return type?.kind === 'error';
  const { classKind, qualifiedName } = type.symbol;
  return (
    !type.nullable &&
    (classKind === 'enum' ||
      classKind === 'annotation' ||
      ['kotlin.String', 'kotlin.reflect.KClass'].includes(qualifiedName))
  );
}

function elementOf(type: Type): Type | undefined {
  return type.kind === 'class' && type.symbol.qualifiedName === 'kotlin.Array' ? type.args[0].type : undefined;
}

function contains(symbol: ClassSymbol, type: Type, seen: Set<ClassSymbol>): boolean {
  if (type.kind !== 'class' || type.symbol.classKind !== 'annotation' || seen.has(type.symbol)) return false;
  seen.add(type.symbol);
  const parameters = type.symbol.constructors.at(0)?.parameters ?? [];
  return type.symbol === symbol || parameters.some((parameter) => contains(symbol, parameter.type, seen));
}

function checkParameter(
  symbol: ClassSymbol,
  node: ast.Parameter,
  { type, varargElement }: VariableSymbol,
  { reporter }: CheckContext,
): void {
  const at = node.type ?? node;
  if (!node.binding)
    reporter.error('MISSING_VAL_ON_ANNOTATION_PARAMETER', node, 'A parameter of an annotation must be a `val`.');
  else if (node.binding.keyword === 'var')
    reporter.error('VAR_ANNOTATION_PARAMETER', node.binding, 'A parameter of an annotation must be a `val`.');
  const element = elementOf(type);
  if (isMarkedNullable(type)) {
    reporter.error('NULLABLE_TYPE_OF_ANNOTATION_MEMBER', at, 'A parameter of an annotation cannot be nullable.');
  } else if (
    !isConstantClass(element ?? type) &&
    !(type.kind === 'class' && PRIMITIVE_OR_ARRAY.test(type.symbol.qualifiedName))
  ) {
    const message =
      'An annotation can hold only primitives, strings, classes, enums, other annotations and arrays of these.';
    reporter.error('INVALID_TYPE_OF_ANNOTATION_MEMBER', at, message);
  } else if (element && !varargElement && type.kind === 'class' && type.args[0].variance !== 'invariant') {
    reporter.error(
      'PROJECTION_IN_TYPE_OF_ANNOTATION_MEMBER_ERROR',
      at,
      'An array in an annotation cannot be projected.',
    );
  }
  if (contains(symbol, type, new Set()))
    reporter.error('CYCLE_IN_ANNOTATION_PARAMETER_ERROR', node, 'An annotation cannot contain itself.');
}

export const annotationClasses = forClasses((symbol, context) => {
  if (symbol.classKind !== 'annotation') return;
  const { reporter } = context;
  const { primaryConstructor, members } = symbol.declaration;
  primaryConstructor?.parameters.forEach((node, index) =>
    checkParameter(symbol, node, symbol.constructors[0].parameters[index], context),
  );
  for (const member of members) {
    if (member.kind === 'class' || member.kind === 'typeAlias') continue;
    reporter.error(
      'ANNOTATION_CLASS_MEMBER',
      'name' in member ? member.name : member,
      'An annotation class has no members but its parameters.',
    );
  }
  const [target, retention] = [symbol.annotation('Target'), symbol.annotation('Retention')];
  const isDiscarded = retention && spelling(annotationArgument(retention, 'value', 0)) === 'SOURCE';
  if (target && !isDiscarded && allowedTargets(symbol).includes('EXPRESSION')) {
    const message = 'An annotation for expressions needs `@Retention(AnnotationRetention.SOURCE)`.';
    reporter.error('RESTRICTED_RETENTION_FOR_EXPRESSION_ANNOTATION_ERROR', retention ?? target, message);
  }
});
