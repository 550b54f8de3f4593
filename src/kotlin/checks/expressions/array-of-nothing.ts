/** The JVM has no array class for `Nothing`. */
import type { Span } from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import { containsType } from '../../types/structure';
import type { Type } from '../../types/type';
import { enclosing, type CheckContext, type Rule } from '../rule';
import type { CallRule } from '../call-rule';

function isArrayOfNothing(type: Type): boolean {
  if (type.kind !== 'class' || type.symbol.qualifiedName !== 'kotlin.Array') return false;
  const element = type.args[0]?.type;
  return !!element && isClass(element, 'kotlin.Nothing');
}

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
