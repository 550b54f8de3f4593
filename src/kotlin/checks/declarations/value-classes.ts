/** A value class is compiled to the one value that it wraps, so it can hold nothing else and has no identity. */
import { unwrap } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { isClass, isNothing, isUnit } from '../../types/builtins';
import type { ClassSymbol } from '../../types/symbol';
import { lowerBound, type Type } from '../../types/type';
import { hasBackingField } from '../backing-field';
import type { CheckContext } from '../rule';
import { findModifier, forClasses, writtenSupertypes } from './declared';
import { overridesAny } from './inherited-slots';

export function isValueClass(symbol: ClassSymbol): boolean {
  return symbol.classKind === 'class' && (symbol.has('value') || symbol.has('inline'));
}

/** The type that a value class wraps. */
function wrappedType(type: Type): Type | undefined {
  const rigid = lowerBound(type);
  return rigid.kind === 'class' && isValueClass(rigid.symbol)
    ? rigid.symbol.constructors.at(0)?.parameters.at(0)?.type
    : undefined;
}

function wrapsItself(start: Type): boolean {
  const seen = new Set<Type>();
  for (let type = wrappedType(start); type; type = wrappedType(type)) {
    if (seen.has(type)) return true;
    seen.add(type);
  }
  return false;
}

function checkConstructor(symbol: ClassSymbol, keyword: ast.Modifier, { reporter }: CheckContext): void {
  const constructor = symbol.declaration.primaryConstructor;
  const shape = 'A value class needs a constructor with exactly one `val`.';
  if (!constructor) return reporter.error('ABSENCE_OF_PRIMARY_CONSTRUCTOR_FOR_VALUE_CLASS', keyword, shape);
  if (constructor.parameters.length !== 1)
    return reporter.error('INLINE_CLASS_CONSTRUCTOR_WRONG_PARAMETERS_SIZE', constructor, shape);
  const [parameter] = constructor.parameters;
  const type = wrappedType(symbol.type);
  if (parameter.binding?.keyword !== 'val' || findModifier(parameter, 'vararg', 'open')) {
    reporter.error('VALUE_CLASS_CONSTRUCTOR_NOT_FINAL_READ_ONLY_PARAMETER', parameter, shape);
  } else if (type && (isUnit(type) || isNothing(type))) {
    reporter.error(
      'VALUE_CLASS_HAS_INAPPLICABLE_PARAMETER_TYPE',
      parameter.type ?? parameter,
      'A value class cannot wrap `Unit` or `Nothing`.',
    );
  } else if (wrapsItself(symbol.type)) {
    reporter.error('VALUE_CLASS_CANNOT_BE_RECURSIVE', parameter.type ?? parameter, 'A value class cannot wrap itself.');
  }
}

function checkSupertypes(symbol: ClassSymbol, keyword: ast.Modifier, { reporter }: CheckContext): void {
  const wrapped = symbol.declaration.primaryConstructor?.parameters.at(0)?.name.text;
  for (const { entry, type } of writtenSupertypes(symbol)) {
    const delegate = entry.delegate && unwrap(entry.delegate);
    if (type.kind === 'class' && type.symbol.classKind !== 'interface') {
      reporter.error(
        'VALUE_CLASS_CANNOT_EXTEND_CLASSES',
        entry.type,
        'A value class can only inherit from interfaces.',
      );
    } else if (isClass(type, 'kotlin.Cloneable')) {
      reporter.error('VALUE_CLASS_CANNOT_BE_CLONEABLE', keyword, 'A value class cannot be `Cloneable`.');
    } else if (delegate && (delegate.kind !== 'name' || delegate.name.text !== wrapped)) {
      const message = 'A value class can only delegate to the value that it wraps.';
      reporter.error('VALUE_CLASS_CANNOT_IMPLEMENT_INTERFACE_BY_DELEGATION', entry.type, message);
    }
  }
}

function checkMember(member: ast.ClassMember, { semantics, reporter }: CheckContext): void {
  const onlyValue = 'A value class stores only the value in its constructor.';
  if (member.kind === 'property' && member.delegate) {
    reporter.error('DELEGATED_PROPERTY_INSIDE_VALUE_CLASS', member.delegate, onlyValue);
  } else if (member.kind === 'property' && hasBackingField(member, semantics)) {
    reporter.error(
      'PROPERTY_WITH_BACKING_FIELD_INSIDE_VALUE_CLASS',
      member.name,
      `${onlyValue} Give this property a getter.`,
    );
  } else if (member.kind === 'class' && findModifier(member, 'inner')) {
    reporter.error('INNER_CLASS_INSIDE_VALUE_CLASS', member.name, 'A value class cannot have an inner class.');
  } else if (member.kind === 'function') {
    const symbol = semantics.symbols.get(member);
    const { text } = member.name;
    const reserved =
      text === 'box' ||
      text === 'unbox' ||
      (text !== 'toString' && symbol?.kind === 'function' && overridesAny(symbol));
    if (reserved)
      reporter.error(
        'RESERVED_MEMBER_INSIDE_VALUE_CLASS',
        member.name,
        `A value class cannot have its own \`${text}\`.`,
      );
  }
}

export const valueClasses = forClasses((symbol, context) => {
  const { reporter } = context;
  const keyword = findModifier(symbol.declaration, 'value', 'inline');
  const annotation = symbol.annotation('JvmInline');
  if (annotation && keyword?.keyword !== 'value') {
    reporter.error('JVM_INLINE_WITHOUT_VALUE_CLASS', annotation, '`@JvmInline` only applies to a `value class`.');
  }
  if (!keyword || !isValueClass(symbol)) return;
  if (!annotation && keyword.keyword === 'value') {
    reporter.error(
      'VALUE_CLASS_WITHOUT_JVM_INLINE_ANNOTATION',
      keyword,
      'On the JVM a value class needs `@JvmInline`.',
    );
  }
  if (symbol.local || symbol.has('inner'))
    reporter.error('VALUE_CLASS_NOT_TOP_LEVEL', keyword, 'A value class cannot be local or inner.');
  const modality = findModifier(symbol.declaration, 'open', 'abstract', 'sealed');
  if (modality) reporter.error('VALUE_CLASS_NOT_FINAL', modality, 'A value class is always final.');
  checkConstructor(symbol, keyword, context);
  checkSupertypes(symbol, keyword, context);
  for (const member of symbol.declaration.members) checkMember(member, context);
});
