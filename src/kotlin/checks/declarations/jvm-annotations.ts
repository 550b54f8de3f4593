/** Annotations that shape the compiled code apply only where the JVM can honour them. */
import type * as ast from '../../syntax/ast';
import type { CallableSymbol } from '../../types/symbol';
import { annotationArgument, spelling } from '../annotations';
import type { Rule } from '../rule';
import { annotationClassOf } from './annotation-targets';
import { isOverridable } from './declared';
import { isValueClass } from './value-classes';

type Fault = [code: string, message: string] | undefined;

function jvmName(symbol: CallableSymbol, annotation: ast.Annotation): Fault {
  const name = spelling(annotationArgument(annotation, 'name', 0));
  if (annotation.args[0]?.value.kind === 'string' && name !== undefined && !/^[^.;[/<>]+$/.test(name)) {
    return ['ILLEGAL_JVM_NAME', 'The JVM does not allow this name.'];
  }
  if (symbol.visibility === 'local') return ['INAPPLICABLE_JVM_NAME', 'A local function cannot be renamed.'];
  if (!symbol.has('override') && !isOverridable(symbol)) return undefined;
  return [
    'INAPPLICABLE_JVM_NAME',
    'The JVM finds overrides by name, so a member that is open, abstract or an override cannot be renamed.',
  ];
}

function jvmStatic(symbol: CallableSymbol): Fault {
  if (symbol.owner?.classKind !== 'object')
    return [
      'JVM_STATIC_NOT_IN_OBJECT_OR_COMPANION',
      'Only a member of a named or companion object can be `@JvmStatic`.',
    ];
  if (symbol.has('const') || symbol.annotation('JvmField'))
    return ['JVM_STATIC_ON_CONST_OR_JVM_FIELD', 'This is already a static field.'];
  return symbol.has('override') && !symbol.owner.has('companion')
    ? ['OVERRIDE_CANNOT_BE_STATIC', 'An override cannot be `@JvmStatic`.']
    : undefined;
}

function jvmField(symbol: CallableSymbol): Fault {
  if (symbol.kind !== 'variable') return undefined;
  const node = symbol.declaration?.kind === 'property' ? symbol.declaration : undefined;
  const special = ['private', 'override', 'lateinit', 'const'].some((keyword) => symbol.has(keyword));
  const wraps = symbol.type.kind === 'class' && isValueClass(symbol.type.symbol);
  if (
    !special &&
    !wraps &&
    symbol.modality === 'final' &&
    !(node?.getter?.body ?? node?.setter?.body ?? node?.delegate)
  )
    return undefined;
  return ['INAPPLICABLE_JVM_FIELD', '`@JvmField` needs a plain, final, visible property without accessors.'];
}

function jvmOverloads({ owner, modality, visibility }: CallableSymbol): Fault {
  if (owner?.classKind === 'interface')
    return ['OVERLOADS_INTERFACE', 'A function of an interface cannot be `@JvmOverloads`.'];
  if (modality === 'abstract') return ['OVERLOADS_ABSTRACT', 'An abstract function cannot be `@JvmOverloads`.'];
  return visibility === 'local' ? ['OVERLOADS_LOCAL', 'A local function cannot be `@JvmOverloads`.'] : undefined;
}

function synchronized(symbol: CallableSymbol): Fault {
  if (symbol.owner?.classKind === 'interface')
    return ['SYNCHRONIZED_IN_INTERFACE', 'A member of an interface cannot be `@Synchronized`.'];
  if (symbol.modality === 'abstract')
    return ['SYNCHRONIZED_ON_ABSTRACT', 'An abstract member cannot be `@Synchronized`.'];
  return symbol.has('suspend')
    ? ['SYNCHRONIZED_ON_SUSPEND_ERROR', 'A `suspend` function cannot be `@Synchronized`.']
    : undefined;
}

function volatile(symbol: CallableSymbol): Fault {
  return symbol.kind === 'variable' && !symbol.mutable
    ? ['VOLATILE_ON_VALUE', 'Only a `var` can be `@Volatile`.']
    : undefined;
}

function publishedApi({ visibility }: CallableSymbol): Fault {
  return visibility === 'internal'
    ? undefined
    : ['NON_INTERNAL_PUBLISHED_API', 'Only an `internal` declaration can be `@PublishedApi`.'];
}

const CHECKS = new Map<string, (symbol: CallableSymbol, annotation: ast.Annotation) => Fault>([
  ['kotlin.jvm.JvmName', jvmName],
  ['kotlin.jvm.JvmStatic', jvmStatic],
  ['kotlin.jvm.JvmField', jvmField],
  ['kotlin.jvm.JvmOverloads', jvmOverloads],
  ['kotlin.jvm.Synchronized', synchronized],
  ['kotlin.jvm.Volatile', volatile],
  ['kotlin.PublishedApi', publishedApi],
]);

export const jvmAnnotations: Rule = {
  annotation(annotation, context) {
    const { semantics, ancestors } = context;
    const check = CHECKS.get(annotationClassOf(annotation, context)?.qualifiedName ?? '');
    const node = ancestors.findLast(({ kind }) => kind !== 'accessor');
    if (!check || !node) return;
    const symbol = node.kind === 'parameter' ? semantics.constructorProperties.get(node) : semantics.symbols.get(node);
    const fault = (symbol?.kind === 'function' || symbol?.kind === 'variable') && check(symbol, annotation);
    if (fault) context.reporter.error(fault[0], annotation, fault[1]);
  },
};
