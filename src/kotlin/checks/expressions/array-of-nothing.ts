/** The JVM has no array class for `Nothing`. */
import type { Span } from '../../syntax/ast';
import { isArrayOfNothing } from '../../types/builtins';
import { containsType } from '../../types/structure';
import { enclosing, type CheckContext, type Rule } from '../rule';
import type { CallRule } from '../call-rule';

function report(at: Span, { reporter }: CheckContext): void {
  reporter.error('UNSUPPORTED', at, 'There is no array of `Nothing` on the JVM. Name another element type.');
}

export const writtenArrayOfNothing: Rule = {
  namedType(node, context) {
    const type = context.semantics.typeRefs.get(node);
    if (type && isArrayOfNothing(type) && !enclosing(context, 'typeAlias')) report(node, context);
  },
};

export const inferredArrayOfNothing: CallRule = (call, _node, context) => {
  if (containsType(call.type, isArrayOfNothing)) report(call.at, context);
};
