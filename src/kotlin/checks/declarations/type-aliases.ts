/** What a type alias may stand for. */
import { isArrayOfNothing } from '../../types/builtins';
import { containsType } from '../../types/structure';
import type { Rule } from '../rule';

const READ_EARLY = [
  'kotlin.Deprecated',
  'kotlin.DeprecatedSinceKotlin',
  'kotlin.SinceKotlin',
  'kotlin.annotation.Target',
];

export const typeAliases: Rule = {
  typeAlias(node, { semantics, reporter, ancestors }) {
    if (ancestors.at(-1)?.kind === 'block') {
      reporter.error(
        'UNSUPPORTED_FEATURE',
        node.name,
        'A type alias cannot be declared in a function. Move it to the top level.',
      );
    }
    const symbol = semantics.symbols.get(node);
    if (symbol?.kind !== 'typeAlias') return;
    const { expansion } = symbol;
    if (expansion.kind === 'parameter') {
      reporter.error(
        'TYPEALIAS_SHOULD_EXPAND_TO_CLASS',
        node.type,
        'A type alias must stand for a class or a function type, not for a type parameter.',
      );
    }
    if (containsType(expansion, isArrayOfNothing)) {
      reporter.error(
        'TYPEALIAS_EXPANDS_TO_ARRAY_OF_NOTHINGS',
        node.type,
        'This stands for an array of `Nothing`, which the JVM does not have.',
      );
    }
    if (expansion.kind === 'class' && READ_EARLY.includes(expansion.symbol.qualifiedName)) {
      const message = `The compiler reads \`@${expansion.symbol.name}\` before it expands aliases, so it cannot have one.`;
      reporter.error('TYPEALIAS_EXPANDS_TO_COMPILER_REQUIRED_ANNOTATION_ERROR', node.type, message);
    }
    if (
      symbol.owner &&
      containsType(expansion, (part) => part.kind === 'parameter' && part.symbol.container !== symbol)
    ) {
      const message = `A type alias cannot depend on the type parameters of \`${symbol.owner.name}\`.`;
      reporter.error('TYPEALIAS_EXPANSION_CAPTURES_OUTER_TYPE_PARAMETERS', node.type, message);
    }
  },
};
