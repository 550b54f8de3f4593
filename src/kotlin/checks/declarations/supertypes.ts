/** What may stand in a supertype list. */
import type * as ast from '../../syntax/ast';
import { builtinClass } from '../../types/builtins';
import { functionShapeOf, isFunctionClass } from '../../types/function-types';
import { ancestorsOf, isSubclass } from '../../types/hierarchy';
import { quoteType } from '../../types/print';
import type { ClassSymbol } from '../../types/symbol';
import type { ClassType } from '../../types/type';
import type { CheckContext } from '../rule';
import { classHeader, describeClass, forClasses, writtenSupertypes } from './declared';
import { argumentRefs, withoutMarks } from './written-type';

function checkSpelling({ type: ref }: ast.SupertypeEntry, type: ClassType, { reporter }: CheckContext): void {
  if (type.nullable && ref.kind !== 'nullableType') {
    reporter.error(
      'NULLABLE_SUPERTYPE_THROUGH_TYPEALIAS_ERROR',
      ref,
      'A supertype cannot be nullable, and this alias is.',
    );
  }
  if (type.extension) {
    const message = 'A function type with a receiver cannot be a supertype. Write the receiver as the first parameter.';
    reporter.error('SUPERTYPE_IS_EXTENSION_OR_CONTEXT_FUNCTION_TYPE', ref, message);
  }
  const bare = withoutMarks(ref);
  const why = 'A class has to say exactly which type it inherits';
  for (const argument of bare.kind === 'namedType' ? argumentRefs(bare) : []) {
    if (argument.type && !argument.projection) continue;
    const message = `${why}, so an argument of its supertype cannot be \`${argument.projection?.keyword ?? '*'}\`.`;
    reporter.error('PROJECTION_IN_IMMEDIATE_ARGUMENT_TO_SUPERTYPE', argument.projection ?? argument, message);
  }
  const expansion = type.alias?.symbol.expansion;
  if (expansion?.kind === 'class' && expansion.args.some(({ variance }) => variance !== 'invariant')) {
    const message = `${why}, but this alias stands for the projected type ${quoteType(expansion)}.`;
    reporter.error('CONSTRUCTOR_OR_SUPERTYPE_ON_TYPEALIAS_WITH_TYPE_PROJECTION_ERROR', ref, message);
  }
}

function checkInheritable(symbol: ClassSymbol, at: ast.Span, base: ClassSymbol, { reporter }: CheckContext): void {
  const name = `\`${base.name}\``;
  if (base.classKind === 'object') {
    reporter.error('SINGLETON_IN_SUPERTYPE', at, `${name} is an object, and nothing can inherit from an object.`);
  } else if (base.modality === 'final') {
    const advice =
      base.classKind === 'class' && base.source.origin === 'user' && !base.has('data') ? ' Mark it `open`.' : '';
    reporter.error('FINAL_SUPERTYPE', at, `${name} is final, so nothing can inherit from it.${advice}`);
  }
  if (base.classKind === 'annotation') {
    reporter.error('EXTENDING_AN_ANNOTATION_CLASS_ERROR', at, 'Nothing can inherit from an annotation class.');
  } else if (base.qualifiedName === 'kotlin.Enum') {
    reporter.error('CLASS_CANNOT_BE_EXTENDED_DIRECTLY', at, 'To inherit from `Enum`, declare an `enum class`.');
  }
  if (base.modality !== 'sealed') return;
  if (symbol.local) {
    const message = `${name} is sealed, so a local class or an anonymous object cannot inherit from it.`;
    reporter.error('SEALED_SUPERTYPE_IN_LOCAL_CLASS', at, message);
  } else if (base.source.origin !== 'user') {
    const message = `${name} is sealed, so only the library that declares it can inherit from it.`;
    reporter.error('SEALED_INHERITOR_IN_DIFFERENT_MODULE', at, message);
    reporter.error('SEALED_INHERITOR_IN_DIFFERENT_PACKAGE', at, message);
  }
}

function checkSuperclass(
  symbol: ClassSymbol,
  entry: ast.SupertypeEntry,
  isFirst: boolean,
  { reporter }: CheckContext,
): void {
  const at = entry.type;
  if (symbol.classKind === 'interface') {
    if (isFirst) reporter.error('INTERFACE_WITH_SUPERCLASS', at, 'An interface can only inherit from interfaces.');
  } else if (symbol.classKind === 'enum') {
    reporter.error('CLASS_IN_SUPERTYPE_FOR_ENUM', at, 'An enum class can only inherit from interfaces.');
  }
  if (!isFirst)
    reporter.error(
      'MANY_CLASSES_IN_SUPERTYPE_LIST',
      at,
      'Only one supertype can be a class. The others must be interfaces.',
    );
  if (entry.delegate)
    reporter.error('DELEGATION_NOT_TO_INTERFACE', at, 'Only an interface can be implemented with `by`.');
}

function checkAncestors(symbol: ClassSymbol, { reporter }: CheckContext): void {
  if (symbol.typeParameters.length > 0 && isSubclass(symbol, builtinClass('kotlin.Throwable'))) {
    const why = '`catch` sees only the class of an exception, not its type arguments';
    const [own] = symbol.declaration.typeParameters;
    if (own) reporter.error('GENERIC_THROWABLE_SUBCLASS', own, `An exception cannot be generic: ${why}.`);
    if (symbol.local || symbol.typeParameters.length > symbol.ownTypeParameters.length) {
      const message = `This exception takes type parameters from the declaration around it, but ${why}.`;
      reporter.error('INNER_CLASS_OF_GENERIC_THROWABLE_SUBCLASS', classHeader(symbol), message);
    }
  }
  if (symbol.supertypes.length < 2) return;
  const functions = [...ancestorsOf(symbol).keys()].filter(isFunctionClass);
  if (new Set(functions.map(({ type }) => functionShapeOf(type)?.suspend)).size > 1) {
    const message = `${describeClass(symbol)} cannot be both a \`suspend\` function type and an ordinary one.`;
    reporter.error('MIXING_SUSPEND_AND_NON_SUSPEND_SUPERTYPES', symbol.declaration.supertypes[0], message);
  }
}

export const supertypes = forClasses((symbol, context) => {
  const { reporter } = context;
  const entries = writtenSupertypes(symbol);
  if (entries.length === 0) return;
  if (symbol.classKind === 'annotation') {
    reporter.error('SUPERTYPES_FOR_ANNOTATION_CLASS', entries[0].entry, 'An annotation class cannot have supertypes.');
  }
  const seen = new Set<ClassSymbol>();
  let hasSuperclass = false;
  for (const { entry, type } of entries) {
    if (symbol.classKind === 'interface' && entry.delegate) {
      reporter.error('DELEGATION_IN_INTERFACE', entry.type, 'An interface holds no state, so it cannot use `by`.');
    }
    if (entry.type.kind === 'nullableType')
      reporter.error('NULLABLE_SUPERTYPE', entry.type, 'A supertype cannot be nullable.');
    if (type.kind === 'parameter') {
      reporter.error('SUPERTYPE_NOT_A_CLASS_OR_INTERFACE', entry.type, 'A type parameter cannot be a supertype.');
    }
    // A supertype that closes a cycle has been reported and dropped.
    if (type.kind !== 'class' || !symbol.supertypes.some((kept) => kept.symbol === type.symbol)) continue;
    if (seen.has(type.symbol))
      reporter.error('SUPERTYPE_APPEARS_TWICE', entry.type, `\`${type.symbol.name}\` is already a supertype.`);
    seen.add(type.symbol);
    checkSpelling(entry, type, context);
    checkInheritable(symbol, entry.type, type.symbol, context);
    if (type.symbol.classKind === 'interface') continue;
    checkSuperclass(symbol, entry, !hasSuperclass, context);
    hasSuperclass = true;
  }
  checkAncestors(symbol, context);
});
