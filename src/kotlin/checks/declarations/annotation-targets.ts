/** An annotation may stand only where its `@Target` allows, and once unless it is `@Repeatable`. */
import { classBehind } from '../../symbols/type-alias';
import { hasModifier, unwrap } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import type { ClassSymbol } from '../../types/symbol';
import { annotationClasses } from '../annotations';
import { hasBackingField } from '../backing-field';
import type { CheckContext, Rule } from '../rule';

// prettier-ignore
const DEFAULT_TARGETS = [
  'CLASS', 'ANNOTATION_CLASS', 'PROPERTY', 'FIELD', 'LOCAL_VARIABLE', 'VALUE_PARAMETER', 'CONSTRUCTOR', 'FUNCTION',
  'PROPERTY_GETTER', 'PROPERTY_SETTER',
];

const USE_SITE_TARGETS: Record<string, string> = {
  file: 'FILE',
  field: 'FIELD',
  delegate: 'FIELD',
  property: 'PROPERTY',
  get: 'PROPERTY_GETTER',
  set: 'PROPERTY_SETTER',
  receiver: 'VALUE_PARAMETER',
  param: 'VALUE_PARAMETER',
  setparam: 'VALUE_PARAMETER',
};

export function allowedTargets(symbol: ClassSymbol): string[] {
  const target = symbol.annotation('Target');
  if (!target) return DEFAULT_TARGETS;
  const names: string[] = [];
  for (const argument of target.args) {
    walk(argument, (node) => void ((node.kind === 'name' || node.kind === 'member') && names.push(node.name.text)));
  }
  return names;
}

/** The class that an annotation names, which need not be an annotation class. */
export function annotationClassOf(
  annotation: ast.Annotation,
  { semantics, ancestors }: CheckContext,
): ClassSymbol | undefined {
  const named = semantics.typeNames.get(annotation.type.segments[annotation.type.segments.length - 1].name);
  if (named) return named.kind === 'typeParameter' ? undefined : classBehind(named);
  // Resolution passes over the annotations of types.
  const host = ancestors
    .map((node) => semantics.symbols.get(node))
    .findLast((symbol) => symbol && symbol.kind !== 'typeParameter');
  return host && annotation.type.segments.length === 1 ? annotationClasses([annotation], host).at(0) : undefined;
}

function propertyTargets(node: ast.PropertyDeclaration, { semantics }: CheckContext): string[] {
  const symbol = semantics.symbols.get(node);
  if (symbol?.kind !== 'variable' || symbol.variableKind === 'local') return ['LOCAL_VARIABLE'];
  return symbol.modality !== 'abstract' && hasBackingField(node, semantics) ? ['PROPERTY', 'FIELD'] : ['PROPERTY'];
}

function expressionTargets(inner: ast.Expression): string[] {
  const { kind } = unwrap(inner);
  return kind === 'lambda' || kind === 'anonymousFunction'
    ? ['EXPRESSION', 'FUNCTION']
    : kind === 'object'
      ? ['EXPRESSION', 'CLASS']
      : ['EXPRESSION'];
}

/** The targets that an annotation without a use-site target can have on this node. */
function targetsAt(node: ast.Node, context: CheckContext): string[] {
  switch (node.kind) {
    case 'file':
      return ['FILE'];
    case 'class':
      return hasModifier(node, 'annotation') ? ['CLASS', 'ANNOTATION_CLASS'] : ['CLASS'];
    case 'enumEntry':
      return ['PROPERTY', 'FIELD'];
    case 'property':
      return propertyTargets(node, context);
    case 'parameter':
      if (context.ancestors.at(-2)?.kind === 'for') return ['LOCAL_VARIABLE', 'VALUE_PARAMETER'];
      return node.binding ? ['VALUE_PARAMETER', 'PROPERTY', 'FIELD'] : ['VALUE_PARAMETER'];
    case 'accessor':
      return [node.keyword === 'get' ? 'PROPERTY_GETTER' : 'PROPERTY_SETTER'];
    case 'decorated':
      return expressionTargets(node.inner);
    case 'destructuring':
      return ['LOCAL_VARIABLE', 'EXPRESSION'];
    case 'typeParameter':
      return ['TYPE_PARAMETER'];
    case 'function':
    case 'constructor':
    case 'typeAlias':
      return [node.kind.toUpperCase()];
    default:
      return ['TYPE'];
  }
}

/** The code and the reason, if the node does not have the part that the use-site target names. */
function useSiteFault(target: string, node: ast.Node, targets: string[]): [string, string] | undefined {
  if (target === 'file')
    return node.kind === 'file' ? undefined : ['INAPPLICABLE_FILE_TARGET', 'belongs before the `package` line'];
  if (target === 'param')
    return node.kind === 'parameter' ? undefined : ['INAPPLICABLE_PARAM_TARGET', 'needs a constructor parameter'];
  if (target === 'receiver' || node.kind === 'accessor' || node.kind === 'enumEntry') return undefined;
  if (!targets.includes('PROPERTY') || (node.kind !== 'property' && node.kind !== 'parameter')) {
    return ['INAPPLICABLE_TARGET_ON_PROPERTY', 'needs a property'];
  }
  if (target.startsWith('set') && node.binding?.keyword !== 'var')
    return ['INAPPLICABLE_TARGET_PROPERTY_IMMUTABLE', 'needs a `var`'];
  const delegated = node.kind === 'property' && !!node.delegate;
  if (target === 'delegate' && !delegated)
    return ['INAPPLICABLE_TARGET_PROPERTY_HAS_NO_DELEGATE', 'needs a delegated property'];
  return target === 'field' && delegated
    ? ['INAPPLICABLE_TARGET_PROPERTY_HAS_NO_BACKING_FIELD', 'needs a backing field']
    : undefined;
}

function checkTarget(annotation: ast.Annotation, symbol: ClassSymbol, node: ast.Node, context: CheckContext): void {
  const { reporter } = context;
  const { target } = annotation;
  const allowed = allowedTargets(symbol);
  const here = targetsAt(node, context);
  const usable = allowed.filter((name) => /^[A-Z_]+$/.test(name)).map((name) => `\`${name}\``);
  const message = `\`@${symbol.name}\` cannot be used here. Its targets are: ${usable.join(', ') || 'none'}.`;
  if (!target && symbol.source.origin === 'java') return;
  if (!target) {
    if (!here.some((name) => allowed.includes(name))) reporter.error('WRONG_ANNOTATION_TARGET', annotation, message);
  } else if (target !== 'all') {
    const fault = node.kind === 'parameter' && !node.binding ? undefined : useSiteFault(target, node, here);
    if (fault) reporter.error(fault[0], annotation, `\`@${target}:\` ${fault[1]}.`);
    const misplaced =
      fault?.[0] === 'INAPPLICABLE_FILE_TARGET' ||
      (fault && node.kind === 'function') ||
      (target === 'field' && !fault && !here.includes('FIELD'));
    if (misplaced || !allowed.includes(USE_SITE_TARGETS[target]))
      reporter.error('WRONG_ANNOTATION_TARGET_WITH_USE_SITE_TARGET', annotation, message);
  }
}

/** The annotations that a type carries through the aliases that it is written with. */
function inheritedAnnotations(node: ast.Node, context: CheckContext): ast.Annotation[] {
  const symbol =
    node.kind === 'namedType' && context.semantics.typeNames.get(node.segments[node.segments.length - 1].name);
  if (!symbol || symbol.kind !== 'typeAlias' || symbol.expansion.kind === 'error') return [];
  const { type } = symbol.declaration;
  return [...(type.annotations ?? []), ...inheritedAnnotations(type, context)];
}

/** The annotations that an alias puts on its parameter, for a type that is an argument of that alias. */
function annotationsFromAlias({ ancestors, semantics }: CheckContext): ast.Annotation[] {
  const [outer, argument] = ancestors.slice(-3);
  if (outer.kind !== 'namedType' || argument.kind !== 'typeArgument') return [];
  const { name, args } = outer.segments[outer.segments.length - 1];
  const alias = semantics.typeNames.get(name);
  if (alias?.kind !== 'typeAlias' || !args) return [];
  const parameter = alias.typeParameters[args.indexOf(argument)];
  const found: ast.Annotation[] = [];
  walk(alias.declaration.type, (part) => {
    if (parameter && part.kind === 'namedType' && semantics.typeNames.get(part.segments[0].name) === parameter)
      found.push(...(part.annotations ?? []));
  });
  return found;
}

function checkRepeat(annotation: ast.Annotation, symbol: ClassSymbol, node: ast.Node, context: CheckContext): void {
  if (symbol.annotation('Repeatable') || symbol.annotation('JvmRepeatable') || !('annotations' in node)) return;
  const earlier = [
    ...inheritedAnnotations(node, context),
    ...annotationsFromAlias(context),
    ...(node.annotations ?? []).filter(({ start }) => start < annotation.start),
  ];
  if (earlier.some((other) => other.target === annotation.target && annotationClassOf(other, context) === symbol)) {
    context.reporter.error(
      'REPEATED_ANNOTATION',
      annotation,
      `\`@${symbol.name}\` is already here, and it is not \`@Repeatable\`.`,
    );
  }
}

export const annotationTargets: Rule = {
  annotation(annotation, context) {
    const node = context.ancestors[context.ancestors.length - 1];
    const symbol = annotationClassOf(annotation, context);
    if (!symbol) return;
    if (symbol.classKind !== 'annotation') {
      return context.reporter.error(
        'NOT_AN_ANNOTATION_CLASS',
        annotation,
        `\`${symbol.name}\` is not an annotation class.`,
      );
    }
    checkTarget(annotation, symbol, node, context);
    checkRepeat(annotation, symbol, node, context);
    const type =
      symbol.qualifiedName === 'kotlin.ExtensionFunctionType' && context.semantics.typeRefs.get(node as ast.TypeRef);
    if (
      type &&
      type.kind === 'class' &&
      !type.extension &&
      !(node.kind === 'functionType' && node.parameters.length > 0)
    ) {
      context.reporter.error(
        'WRONG_EXTENSION_FUNCTION_TYPE',
        annotation,
        'Only a function type with a parameter can have a receiver.',
      );
    }
  },
};
