/** Each modifier has its kinds of declaration, its surroundings and the modifiers that it excludes. */
import { hasModifier } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import type { CheckContext, Rule } from '../rule';
import { areIncompatible, FORBIDDEN_INSIDE, TARGETS, type Place } from './modifier-table';

function classPlace(node: ast.ClassDeclaration, parent: ast.Node | undefined, { semantics }: CheckContext): Place {
  const symbol = semantics.symbols.get(node);
  if (parent?.kind === 'enumEntry') return 'an enum entry';
  if (parent?.kind === 'object') return 'an anonymous object';
  if (node.keyword.keyword === 'interface') return 'an interface';
  if (node.keyword.keyword === 'object') return hasModifier(node, 'companion') ? 'a companion object' : 'an object';
  if (hasModifier(node, 'annotation')) return 'an annotation class';
  if (symbol?.kind === 'class' && symbol.local && !hasModifier(node, 'inner')) return 'a local class';
  return hasModifier(node, 'enum') ? 'an enum class' : 'a class';
}

function placeOf(node: ast.Node, parent: ast.Node | undefined, context: CheckContext): Place {
  const level = parent?.kind === 'class' ? 0 : parent?.kind === 'file' ? 1 : 2;
  switch (node.kind) {
    case 'file':
      return 'a file';
    case 'class':
      return classPlace(node, parent, context);
    case 'function':
      return (['a member function', 'a top-level function', 'a local function'] as const)[level];
    case 'property':
      return (['a member property', 'a top-level property', 'a local variable'] as const)[level];
    case 'parameter':
      return node.binding && parent?.kind === 'constructor' && parent.primary
        ? 'a constructor property'
        : 'a parameter';
    case 'accessor':
      return 'a getter or setter';
    case 'constructor':
      return 'a constructor';
    case 'enumEntry':
      return 'an enum entry';
    case 'typeParameter':
      return 'a type parameter';
    case 'typeAlias':
      return 'a type alias';
    case 'destructuring':
      return 'a destructuring declaration';
    default:
      return 'a function body';
  }
}

/** An accessor and a constructor's property stand in the class, not in their direct parent. */
function surroundings(place: Place, context: CheckContext): Place {
  const depth = place === 'a getter or setter' || place === 'a constructor property' ? 2 : 1;
  const { ancestors } = context;
  return placeOf(ancestors[ancestors.length - depth], ancestors.at(-depth - 1), context);
}

function firstOfEach(modifiers: readonly ast.Modifier[]): ast.Modifier[] {
  const firsts = new Map<string, ast.Modifier>();
  for (const modifier of modifiers.toReversed()) firsts.set(modifier.keyword, modifier);
  return [...firsts.values()];
}

function checkModifiers(node: ast.Node & ast.Modified, context: CheckContext): void {
  const { modifiers } = node;
  if (modifiers.length === 0) return;
  const { reporter, ancestors } = context;
  const place = placeOf(node, ancestors.at(-1), context);
  const distinct = modifiers.length > 1 ? firstOfEach(modifiers) : modifiers;
  for (const modifier of modifiers) {
    const { keyword } = modifier;
    const rival = distinct.find(
      (other) => other !== modifier && areIncompatible(keyword, other.keyword, node.kind === 'class'),
    );
    const isVar = node.kind === 'property' && node.binding.keyword === 'var';
    if (!distinct.includes(modifier)) {
      reporter.error('REPEATED_MODIFIER', modifier, `\`${keyword}\` is repeated.`);
    } else if (rival) {
      reporter.error('INCOMPATIBLE_MODIFIERS', modifier, `\`${keyword}\` and \`${rival.keyword}\` exclude each other.`);
    } else if (keyword === 'expect' || keyword === 'actual') {
      reporter.error('NOT_A_MULTIPLATFORM_COMPILATION', modifier, `\`${keyword}\` needs a multiplatform project.`);
    } else if (TARGETS[keyword]?.includes(place) === false || (keyword === 'const' && isVar)) {
      reporter.error(
        'WRONG_MODIFIER_TARGET',
        modifier,
        `\`${keyword}\` does not apply to ${keyword === 'const' && isVar ? 'a `var`' : place}.`,
      );
    } else if (FORBIDDEN_INSIDE[keyword]?.includes(surroundings(place, context))) {
      const message = `\`${keyword}\` cannot be used directly in ${surroundings(place, context)}.`;
      reporter.error('WRONG_MODIFIER_CONTAINING_DECLARATION', modifier, message);
    }
  }
}

export const modifiers: Rule = {
  class: checkModifiers,
  enumEntry: checkModifiers,
  constructor: checkModifiers,
  function: checkModifiers,
  property: checkModifiers,
  accessor: checkModifiers,
  parameter: checkModifiers,
  typeParameter: checkModifiers,
  typeAlias: checkModifiers,
  destructuring: checkModifiers,
};
