import type { ResolvedCall, Semantics } from '../../infer/semantics';
import { superclassChain } from '../../symbols/supertypes';
import { anyType } from '../../types/builtins';
import { isSubclass } from '../../types/hierarchy';
import type { CallRule } from '../call-rule';
import type { Rule } from '../rule';
import { classesOf } from './disjoint-types';

export function isSuperCall({ dispatchReceiver }: ResolvedCall): boolean {
  return dispatchReceiver?.kind === 'expression' && dispatchReceiver.expression.kind === 'super';
}

/** A superclass can implement an interface's member without declaring it, through `by`. */
function isDelegated({ symbol: { owner }, dispatchReceiver }: ResolvedCall, { typeRefs }: Semantics): boolean {
  const superclasses = dispatchReceiver ? classesOf(dispatchReceiver.type).flatMap(superclassChain) : [];
  return superclasses
    .flatMap(({ declaration }) => declaration.supertypes)
    .some((entry) => {
      const type = entry.delegate && typeRefs.get(entry.type);
      return type?.kind === 'class' && !!owner && isSubclass(type.symbol, owner);
    });
}

export const superCalls: CallRule = (call, _node, { semantics, reporter, ancestors }) => {
  if (!isSuperCall(call)) return;
  const { symbol, at, args } = call;
  const owner = symbol.owner;
  const caller = ancestors.findLast((node) => node.kind === 'class');
  if (caller?.keyword.keyword === 'interface' && owner?.classKind === 'class' && owner !== anyType().symbol) {
    reporter.error(
      'SUPERCLASS_NOT_ACCESSIBLE_FROM_INTERFACE',
      at,
      'An interface cannot call the code of a class with `super`.',
    );
  }
  if (symbol.modality === 'abstract' && !isDelegated(call, semantics)) {
    const message = `\`${symbol.name}\` is abstract in the supertype, so \`super\` has nothing to run.`;
    reporter.error('ABSTRACT_SUPER_CALL', at, message);
  }
  if (symbol.kind !== 'function' || !call.applicable) return;
  const omitted = symbol.parameters.find(
    (one) => !one.varargElement && !args.some(({ parameter }) => parameter === one),
  );
  if (omitted) {
    const message = `A \`super\` call cannot use default values. Pass \`${omitted.name}\`.`;
    reporter.error('SUPER_CALL_WITH_DEFAULT_PARAMETERS', at, message);
  }
};

const CALLS_A_MEMBER: ReadonlySet<string> = new Set(['call', 'index', 'infix', 'binary', 'unary', 'for']);

/** `super` only selects a member. It is no value, and so never null. */
export const superAsValue: Rule = {
  super(node, { reporter, ancestors }) {
    const user = ancestors.findLast(({ kind }) => kind !== 'parenthesized');
    if (user?.kind === 'member') {
      if (user.safe)
        reporter.error('UNEXPECTED_SAFE_CALL', user.operatorSpan, '`super` is never null. Use a plain dot.');
    } else if (!user || !CALLS_A_MEMBER.has(user.kind)) {
      reporter.error(
        'SUPER_IS_NOT_AN_EXPRESSION',
        node,
        '`super` is not a value. Put a member after it, or use `this`.',
      );
    }
  },
};
