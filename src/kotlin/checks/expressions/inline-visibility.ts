/** An inline function's body is copied to its callers, so it may use only what they can see. */
import type { ResolvedCall } from '../../infer/semantics';
import { hasModifier, unwrap, type Node } from '../../syntax/ast';
import { isConstructor, type CallableSymbol, type ClassSymbol, type Visibility } from '../../types/symbol';
import { parentOf, type CheckContext, type Rule } from '../rule';
import type { CallRule } from '../call-rule';
import { enclosingInline } from './inline-context';
import { isSuperCall } from './super-calls';

const NARROWEST_FIRST: readonly Visibility[] = ['local', 'private', 'internal', 'protected', 'public'];

const isNarrower = (a: Visibility, b: Visibility): boolean => NARROWEST_FIRST.indexOf(a) < NARROWEST_FIRST.indexOf(b);

/** The narrowest visibility of the declaration and the classes around it. */
function reach(symbol: CallableSymbol | ClassSymbol | undefined, own = symbol?.visibility): Visibility {
  if (!symbol || !own) return 'public';
  const published = own === 'internal' && symbol.annotation('PublishedApi') ? 'public' : own;
  const outer = symbol.kind === 'class' && symbol.local ? 'local' : reach(symbol.owner);
  return isNarrower(outer, published) ? outer : published;
}

const copied = ({ name }: CallableSymbol): string => `\`${name}\` is inline, so this code is copied to its callers`;

/** A write goes through the setter, which may be less visible than the property. */
function accessVisibility({ symbol }: ResolvedCall, node: Node, context: CheckContext): Visibility {
  const parent = parentOf(context);
  const writes = parent?.kind === 'increment' || (parent?.kind === 'assignment' && unwrap(parent.target) === node);
  const setter = writes && symbol.declaration?.kind === 'property' ? symbol.declaration.setter : undefined;
  return (setter && NARROWEST_FIRST.find((keyword) => hasModifier(setter, keyword))) ?? symbol.visibility;
}

export const inlineTypeVisibility: Rule = {
  namedType(node, context) {
    const parent = parentOf(context)?.kind;
    const isTested = parent === 'is' || parent === 'isCondition' || parent === 'cast';
    const type = isTested ? context.semantics.typeRefs.get(node) : undefined;
    if (type?.kind !== 'class' || type.symbol.source.origin !== 'user') return;
    const visibility = reach(type.symbol);
    const inline = (visibility === 'private' || visibility === 'internal') && enclosingInline(context);
    if (!inline || !isNarrower(visibility, reach(inline.symbol))) return;
    const message = `${copied(inline.symbol)}, which cannot see the ${visibility} \`${type.symbol.name}\`.`;
    context.reporter.error('LESS_VISIBLE_TYPE_ACCESS_IN_INLINE_ERROR', node, message);
  },
};

export const inlineVisibility: CallRule = (call, node, context) => {
  const { symbol, at } = call;
  const throughSuper = isSuperCall(call);
  const isLibraryApi = symbol.source.origin !== 'user' && symbol.visibility === 'public';
  if (symbol.visibility === 'local' || (isLibraryApi && !throughSuper)) return;
  const inline = enclosingInline(context);
  if (!inline) return;
  const [caller, callee] = [reach(inline.symbol), reach(symbol, accessVisibility(call, node, context))];
  const inObject = context.ancestors.slice(inline.index).some(({ kind }) => kind === 'class');
  const report = (code: string, fault: string): void =>
    context.reporter.error(code, at, `${copied(inline.symbol)}, ${fault}.`);
  const name = `\`${symbol.name}\``;

  if (caller === 'internal' && callee === 'private' && symbol.visibility !== 'private') {
    report('PRIVATE_CLASS_MEMBER_FROM_INLINE', `which cannot see the private class of ${name}`);
    report('LESS_VISIBLE_TYPE_IN_INLINE_ACCESSED_SIGNATURE_ERROR', `which cannot see a type that ${name} uses`);
  }
  if (caller !== 'public' && caller !== 'protected') return;
  if (callee === 'private' || callee === 'internal') {
    const code = symbol.has('inline')
      ? 'NON_PUBLIC_INLINE_CALL_FROM_PUBLIC_INLINE'
      : 'NON_PUBLIC_CALL_FROM_PUBLIC_INLINE';
    report(code, `which cannot see the ${callee} ${name}. Make that \`@PublishedApi internal\``);
  } else if (callee === 'protected' && caller === 'public' && !inObject) {
    const constructs = isConstructor(symbol);
    const code = constructs
      ? 'PROTECTED_CONSTRUCTOR_CALL_FROM_PUBLIC_INLINE'
      : 'PROTECTED_CALL_FROM_PUBLIC_INLINE_ERROR';
    report(code, `which cannot see the protected ${name}`);
  } else if (throughSuper && !inObject) {
    report('SUPER_CALL_FROM_PUBLIC_INLINE', 'where `super` means nothing');
  }
};
