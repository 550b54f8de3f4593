/** An override has to be usable wherever the member that it replaces is. */
import { classMembers, declaredMember, inheritsName, resultTypeOf, type Member } from '../../symbols/members';
import type * as ast from '../../syntax/ast';
import { ancestorsOf } from '../../types/hierarchy';
import { quoteType } from '../../types/print';
import { sameHead } from '../../types/structure';
import type { CallableSymbol, ClassSymbol, Visibility } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { CheckContext } from '../rule';
import { findModifier, forCallables, nameSpan, resultRef, writtenSupertypes } from './declared';
import {
  alignedResult,
  collide,
  isMutable,
  leftToInherit,
  overridesAny,
  replacedBy,
  resultFits,
} from './inherited-slots';
import { quoteMember } from './member-wording';
import { compareVisibility, VISIBILITIES } from './visibility-order';

type Header = ast.FunctionDeclaration | ast.PropertyDeclaration | ast.Parameter;

function hasBrokenSupertype(symbol: ClassSymbol): boolean {
  const isKept = (type: Type): boolean => symbol.supertypes.some((kept) => sameHead(kept, type));
  return (
    symbol.source.origin === 'user' &&
    writtenSupertypes(symbol).some(({ type }) => type.kind !== 'parameter' && !isKept(type))
  );
}

function reportNothingToOverride(
  symbol: CallableSymbol,
  owner: ClassSymbol,
  at: ast.Span,
  { reporter }: CheckContext,
): void {
  if (owner.hasUnknownSupertype || [...ancestorsOf(owner).keys()].some(hasBrokenSupertype)) return;
  const near = classMembers(owner, symbol.name).find(
    (member) => member.symbol.owner !== owner && !member.symbol.has('private'),
  );
  const message = near
    ? `This does not override ${quoteMember(near)}: an override must take exactly the same ${symbol.kind === 'function' ? 'parameters and type parameters' : 'receiver'}.`
    : `No supertype has a \`${symbol.name}\` to override.`;
  reporter.error('NOTHING_TO_OVERRIDE', at, message);
}

function checkCollision(symbol: CallableSymbol, owner: ClassSymbol, { reporter }: CheckContext): void {
  const inherited = leftToInherit(owner, symbol.name).flatMap(({ slots }) => slots);
  const rival = !symbol.has('private') && inherited.find(({ member }) => collide(declaredMember(symbol), member));
  if (!rival) return;
  const message = `No call could tell this from ${quoteMember(rival.member)}, and with other type parameters it is not an override.`;
  reporter.error('CONFLICTING_OVERLOADS', nameSpan(symbol), message);
}

function checkResult(symbol: CallableSymbol, bases: Member[], { reporter }: CheckContext): void {
  const member = declaredMember(symbol);
  const base = bases.find((each) => !resultFits(member, each));
  if (!base) return;
  const [actual, expected] = [quoteType(resultTypeOf(member)), quoteType(alignedResult(member, base))];
  const code =
    symbol.kind === 'function'
      ? 'RETURN_TYPE_MISMATCH_ON_OVERRIDE'
      : symbol.mutable
        ? 'VAR_TYPE_MISMATCH_ON_OVERRIDE'
        : 'PROPERTY_TYPE_MISMATCH_ON_OVERRIDE';
  const message = isMutable(base)
    ? `${quoteMember(base)} is both read and written, so its override must have exactly the type ${expected}, not ${actual}.`
    : `${quoteMember(base)} promises ${expected}, and ${actual} is not a subtype of that.`;
  reporter.error(code, resultRef(symbol) ?? nameSpan(symbol), message);
}

function checkVisibility(
  own: Visibility,
  inherited: Visibility,
  base: Member,
  at: ast.Span,
  { reporter }: CheckContext,
): void {
  const order = compareVisibility(own, inherited);
  if (order !== undefined && order >= 0) return;
  const code = order === undefined ? 'CANNOT_CHANGE_ACCESS_PRIVILEGE' : 'CANNOT_WEAKEN_ACCESS_PRIVILEGE';
  reporter.error(code, at, `${quoteMember(base)} is ${inherited}, so its override cannot be ${own}.`);
}

function setterModifier({ declaration }: CallableSymbol): ast.Modifier | undefined {
  return declaration?.kind === 'property' && declaration.setter
    ? findModifier(declaration.setter, ...VISIBILITIES)
    : undefined;
}

function checkAgainst(
  symbol: CallableSymbol,
  node: Header,
  keyword: ast.Modifier,
  base: Member,
  context: CheckContext,
): void {
  const { reporter } = context;
  if (base.symbol.modality === 'final') {
    const advice = base.symbol.source.origin === 'user' ? ' Mark it `open`.' : '';
    reporter.error(
      'OVERRIDING_FINAL_MEMBER',
      keyword,
      `${quoteMember(base)} is final, so it cannot be overridden.${advice}`,
    );
  }
  checkVisibility(
    symbol.visibility,
    base.symbol.visibility,
    base,
    findModifier(node, ...VISIBILITIES) ?? node.name,
    context,
  );
  if (!isMutable(base) || node.kind === 'function') return;
  if (!isMutable(declaredMember(symbol))) {
    reporter.error(
      'VAR_OVERRIDDEN_BY_VAL',
      node.binding ?? node.name,
      `${quoteMember(base)} can be assigned, so its override must be a \`var\` too.`,
    );
  }
  const setter = setterModifier(symbol);
  const inherited = setterModifier(base.symbol)?.keyword ?? base.symbol.visibility;
  if (setter) checkVisibility(setter.keyword as Visibility, inherited as Visibility, base, setter, context);
}

function checkFunction(
  symbol: CallableSymbol,
  node: ast.FunctionDeclaration,
  bases: Member[],
  { reporter }: CheckContext,
): void {
  const suspends = symbol.has('suspend');
  const differing = bases.find((base) => base.symbol.has('suspend') !== suspends);
  if (differing) {
    const code = suspends ? 'NON_SUSPEND_OVERRIDDEN_BY_SUSPEND' : 'SUSPEND_OVERRIDDEN_BY_NON_SUSPEND';
    reporter.error(
      code,
      node.name,
      `${quoteMember(differing)} is ${suspends ? 'not ' : ''}\`suspend\`, and its override must be the same.`,
    );
  }
  if (!symbol.has('override')) return;
  for (const { defaultValue } of node.parameters) {
    if (defaultValue)
      reporter.error(
        'DEFAULT_VALUE_NOT_ALLOWED_IN_OVERRIDE',
        defaultValue,
        'An override inherits its default values and cannot give its own.',
      );
  }
  for (const reified of node.typeParameters.flatMap((parameter) => findModifier(parameter, 'reified') ?? [])) {
    reporter.error(
      'REIFIED_TYPE_PARAMETER_IN_OVERRIDE',
      reified,
      'An override can be called without being inlined, so nothing in it can be `reified`.',
    );
  }
  if (symbol.owner?.classKind === 'interface' && node.body && overridesAny(symbol)) {
    reporter.error(
      'METHOD_OF_ANY_IMPLEMENTED_IN_INTERFACE',
      node.name,
      `An interface cannot implement \`${symbol.name}\`, which is a member of \`Any\`.`,
    );
  }
}

export const overrides = forCallables((symbol, context) => {
  const { owner } = symbol;
  if (!owner) return;
  const node = symbol.declaration as Header;
  const keyword = findModifier(node, 'override');
  const mayReplace = inheritsName(owner, symbol.name);
  const bases = mayReplace ? replacedBy(symbol) : [];
  if (mayReplace && bases.length === 0) checkCollision(symbol, owner, context);
  if (bases.length === 0) return keyword && reportNothingToOverride(symbol, owner, keyword, context);
  if (node.kind === 'function') checkFunction(symbol, node, bases, context);
  if (!keyword) {
    // What the JDK adds to a built-in type is not there on other platforms, so it need not be overridden.
    if (bases.every((base) => base.symbol.annotation('PlatformDependent'))) return;
    const message = `This has the signature of ${quoteMember(bases[0])}, so it needs \`override\`.`;
    return context.reporter.error('VIRTUAL_MEMBER_HIDDEN', node.name, message);
  }
  for (const base of bases) checkAgainst(symbol, node, keyword, base, context);
  checkResult(symbol, bases, context);
});
