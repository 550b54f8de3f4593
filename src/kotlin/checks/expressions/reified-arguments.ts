/** The argument of a `reified` type parameter must be a class that is known at run time. */
import type { Reporter } from '../../symbols/reporter';
import type * as ast from '../../syntax/ast';
import { isClass, isNothing } from '../../types/builtins';
import { quoteType } from '../../types/print';
import type { TypeParameterSymbol } from '../../types/symbol';
import { lowerBound, type Type } from '../../types/type';
import type { CallRule } from '../call-rule';

export function reportNotReified(
  parameter: TypeParameterSymbol,
  at: ast.Span,
  reporter: Reporter,
  code = 'TYPE_PARAMETER_AS_REIFIED',
): void {
  const advice =
    parameter.container.kind === 'class'
      ? "A class's type parameter cannot be `reified`, so pass in the class or a function that needs none."
      : `Make the function \`inline\` and \`${parameter.name}\` \`reified\`.`;
  const message = `This needs the class of \`${parameter.name}\` at run time, but \`${parameter.name}\` is erased. ${advice}`;
  reporter.error(code, at, message, { kind: 'notReified', parameter });
}

function checkArgument(given: Type, written: boolean, at: ast.Span, reporter: Reporter, inArray = false): void {
  const type = lowerBound(given);
  if (type.kind === 'class' && isClass(type, 'kotlin.Array')) {
    const [element] = type.args;
    if (element?.variance === 'invariant') checkArgument(element.type, written, at, reporter, true);
  } else if (type.kind === 'parameter' && type.notNull) {
    if (written) reporter.error('DEFINITELY_NON_NULLABLE_AS_REIFIED', at, `${quoteType(type)} cannot be reified.`);
  } else if (type.kind === 'parameter' && !type.symbol.reified) {
    reportNotReified(type.symbol, at, reporter, inArray ? 'TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR' : undefined);
  } else if (isNothing(type)) {
    const message = 'This needs a class at run time, and `Nothing` has none. Write another type argument.';
    reporter.error('REIFIED_TYPE_FORBIDDEN_SUBSTITUTION', at, message);
  } else if (type.kind === 'captured' && !inArray) {
    const message = 'This needs a class at run time, but a projection hides which class it is.';
    reporter.error('REIFIED_TYPE_FORBIDDEN_SUBSTITUTION', at, message);
  } else if (type.kind === 'intersection') {
    const message = `This needs one class at run time, but the inferred type is ${quoteType(type)}. Write the type argument.`;
    reporter.error('TYPE_INTERSECTION_AS_REIFIED_ERROR', at, message);
  }
}

export const reifiedArguments: CallRule = ({ symbol, typeArguments, at }, node, { reporter, text }) => {
  for (let index = 0; index < typeArguments.length; index++) {
    const parameter = symbol.typeParameters[index];
    // kotlinc does not check the constructor of `Array` when it is called through an alias.
    const makesArray = symbol.owner?.qualifiedName === 'kotlin.Array' && text.slice(at.start, at.end) === 'Array';
    if (!parameter.reified && !makesArray) continue;
    const written = node.kind === 'call' ? node.typeArguments?.[index] : undefined;
    checkArgument(typeArguments[index], !!written, written ?? at, reporter);
  }
};
