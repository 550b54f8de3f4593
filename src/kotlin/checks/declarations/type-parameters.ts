/** Which declarations may have type parameters, and which modifiers those may carry. */
import { hasModifier } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { containsType } from '../../types/structure';
import type { TypeParameterSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import { parentOf, type CheckContext, type Rule } from '../rule';
import { findModifier } from './declared';

function isInline(owner: ast.Node | undefined): boolean {
  if (owner?.kind === 'function') return hasModifier(owner, 'inline');
  if (owner?.kind !== 'property') return false;
  const accessors = owner.binding.keyword === 'var' ? [owner.getter, owner.setter] : [owner.getter];
  return hasModifier(owner, 'inline') || accessors.every((accessor) => accessor && hasModifier(accessor, 'inline'));
}

function checkModifiers(node: ast.TypeParameter, context: CheckContext): void {
  const { reporter } = context;
  const owner = parentOf(context);
  const variance = findModifier(node, 'in', 'out');
  if (variance && owner?.kind !== 'class') {
    const message = `Only a class or interface can declare \`${variance.keyword} ${node.name.text}\`: variance relates the subtypes of one generic class.`;
    reporter.error('VARIANCE_ON_TYPE_PARAMETER_NOT_ALLOWED', variance, message);
  }
  const reified = findModifier(node, 'reified');
  if (owner?.kind === 'typeAlias') {
    if (reified)
      reporter.error(
        'REIFIED_TYPE_PARAMETER_ON_ALIAS_ERROR',
        reified,
        'A type alias has no code, so nothing in it can be `reified`.',
      );
    const message =
      'The parameter of a type alias cannot have a bound. The bounds of the type that it stands for apply.';
    if (node.bound) reporter.error('BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED', node.bound, message);
  } else if (reified && !isInline(owner)) {
    const message =
      'Only an `inline` function can have a `reified` parameter: the real type is known only where the call is written.';
    reporter.error('REIFIED_TYPE_PARAMETER_NO_INLINE', reified, message);
  }
}

function checkConstraint({ name }: ast.TypeConstraint, context: CheckContext): void {
  const owner = parentOf(context);
  if (!owner || !('typeParameters' in owner)) return;
  if (owner.typeParameters.length === 0) {
    context.reporter.error(
      'SYNTAX',
      name,
      '`where` bounds the type parameters of this declaration, and it declares none.',
    );
  } else if (!owner.typeParameters.some((parameter) => parameter.name.text === name.text)) {
    const message = `\`where\` can only bound a type parameter of this declaration, and \`${name.text}\` is not one.`;
    context.reporter.error('NAME_IN_CONSTRAINT_IS_NOT_A_TYPE_PARAMETER', name, message);
  }
}

function collectParameters(type: Type, found: Set<TypeParameterSymbol>): void {
  containsType(type, (part) => {
    if (part.kind === 'parameter' && !found.has(part.symbol)) {
      found.add(part.symbol);
      for (const bound of part.symbol.bounds) collectParameters(bound, found);
    }
    return false;
  });
}

function listSpan({ typeParameters }: ast.Generic): ast.Span {
  return { start: typeParameters[0].start, end: typeParameters[typeParameters.length - 1].end };
}

function checkProperty(node: ast.PropertyDeclaration, { semantics, reporter }: CheckContext): void {
  const symbol = semantics.symbols.get(node);
  if (node.typeParameters.length === 0 || symbol?.kind !== 'variable') return;
  if (symbol.variableKind === 'local') {
    return reporter.error(
      'LOCAL_VARIABLE_WITH_TYPE_PARAMETERS',
      listSpan(node),
      'A local variable cannot have type parameters.',
    );
  }
  const used = new Set<TypeParameterSymbol>();
  if (symbol.receiverType) collectParameters(symbol.receiverType, used);
  for (const { name, declaration } of symbol.typeParameters.filter((parameter) => !used.has(parameter))) {
    const message = `A property gets its type arguments from its receiver, so \`${name}\` must appear in the receiver's type.`;
    if (!node.contextParameters) reporter.error('INCORRECT_TYPE_PARAMETER_OF_PROPERTY', declaration ?? node, message);
  }
}

export const typeParameters: Rule = {
  typeParameter: checkModifiers,
  typeConstraint: checkConstraint,
  property: checkProperty,
  class(node, { reporter }) {
    if (node.typeParameters.length === 0) return;
    if (hasModifier(node, 'enum')) {
      reporter.error('TYPE_PARAMETERS_IN_ENUM', listSpan(node), 'An enum class cannot have type parameters.');
    } else if (node.keyword.keyword === 'object') {
      const code = node.name.text ? 'TYPE_PARAMETERS_IN_OBJECT' : 'TYPE_PARAMETERS_IN_ANONYMOUS_OBJECT';
      reporter.error(code, listSpan(node), 'An object is a single instance, so it cannot have type parameters.');
    }
  },
  anonymousFunction({ declaration }, { reporter }) {
    if (declaration.typeParameters.length === 0) return;
    reporter.error(
      'TYPE_PARAMETERS_NOT_ALLOWED',
      listSpan(declaration),
      'A function value cannot be generic. Declare a named function.',
    );
  },
};
