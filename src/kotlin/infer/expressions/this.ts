import type { Member } from '../../symbols/members';
import { resolveClassifier } from '../../symbols/resolve-named-type';
import { resolveType } from '../../symbols/resolve-type';
import { classBehind } from '../../symbols/type-alias';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { anyType } from '../../types/builtins';
import { copyWith } from '../../types/copy';
import { isSubclass } from '../../types/hierarchy';
import { type CallableSymbol, type ClassSymbol } from '../../types/symbol';
import { ERROR_TYPE, UNRESOLVED_TYPE, UNSUPPORTED_TYPE, type ClassType, type Type } from '../../types/type';
import type { Body } from '../body';
import { INACCESSIBLE, implicitOperand } from '../calls/receivers';
import type { Operand } from '../operand';

export function resolveThis(body: Body, expression: ast.ThisExpression): Operand {
  const label = expression.label?.text;
  const levels = body.scope.levels().filter(({ receiver }) => receiver && (!label || receiver.label === label));
  const level = levels.find(({ inaccessible }) => !inaccessible) ?? levels[0];
  if (level?.receiver && !level.inaccessible) {
    body.semantics.thisTargets.set(expression, level.receiver);
    return copyWith(implicitOperand(body, level.receiver), { implicit: undefined });
  }
  const { reporter } = body;
  if (level?.inaccessible) {
    const { code, reason } = INACCESSIBLE[level.inaccessible];
    reporter.error(code, expression, `\`this\` needs an instance, and ${reason}.`);
  } else if (expression.label)
    reporter.error('UNRESOLVED_LABEL', expression.label, `No receiver here is labelled \`${label}\`.`);
  else reporter.error('NO_THIS', expression, 'There is no `this` here: the code is in no class and no extension.');
  return { type: UNRESOLVED_TYPE };
}

interface Selected {
  name: string;
  kind: CallableSymbol['kind'];
}

/** `member` is the name after the dot, which picks the supertype when none is written. */
export function resolveSuper(body: Body, expression: ast.SuperExpression, member: Selected | undefined): Operand {
  const label = expression.label?.text;
  const level = body.scope
    .levels()
    .find(({ receiver }) => receiver?.owner.kind === 'class' && (!label || receiver.label === label));
  const receiver = level?.inaccessible ? undefined : level?.receiver;
  let type: Type = UNRESOLVED_TYPE;
  if (receiver?.owner.kind === 'class') {
    body.semantics.thisTargets.set(expression, receiver);
    type = expression.type
      ? namedSupertype(body, expression.type, receiver.owner)
      : supertypeWith(body, expression, receiver.owner, member);
  } else if (expression.label)
    body.reporter.error('UNRESOLVED_LABEL', expression.label, `No class around this is named \`${label}\`.`);
  else body.reporter.error('SUPER_NOT_AVAILABLE', expression, '`super` can be used only inside a class.');
  body.semantics.types.set(expression, type);
  return { type, expression };
}

function namedSupertype(body: Body, ref: ast.TypeRef, owner: ClassSymbol): Type {
  const named = ref.kind === 'namedType' ? resolveClassifier(ref.segments, body.scope) : resolveType(ref, body.scope);
  if (named.kind === 'error') return named.unsupported ? named : UNRESOLVED_TYPE;
  const symbol =
    'args' in named
      ? named.symbol
      : named.kind === 'class' || named.kind === 'typeAlias'
        ? classBehind(named)
        : undefined;
  const type = owner.supertypes.find((supertype) => supertype.symbol === symbol);
  if (!type) body.reporter.error('NOT_A_SUPERTYPE', ref, `This is not a direct supertype of \`${owner.name}\`.`);
  body.semantics.typeRefs.set(ref, type ?? ERROR_TYPE);
  return type ?? UNRESOLVED_TYPE;
}

function supertypeWith(body: Body, at: ast.Span, owner: ClassSymbol, member: Selected | undefined): Type {
  if (owner.hasUnknownSupertype) return UNSUPPORTED_TYPE;
  const { supertypes } = owner;
  const ownMembers = (type: ClassType): readonly Member[] =>
    membersOf(type, member?.name ?? '')
      .filter(({ symbol }) => symbol.kind === member?.kind)
      .filter(({ symbol }) => type.symbol.classKind !== 'interface' || symbol.owner !== anyType().symbol);
  const offering = supertypes.filter((type) => ownMembers(type).length > 0);
  const hasCode = (type: ClassType): boolean => ownMembers(type).some(({ symbol }) => symbol.modality !== 'abstract');
  // Only a subtype that makes the member abstract again hides a supertype's.
  const unshadowed = offering.filter(
    (type) => !offering.some((other) => other !== type && !hasCode(other) && isSubclass(other.symbol, type.symbol)),
  );
  const concrete = unshadowed.filter(hasCode);
  const extendsOnlyAny = supertypes.every((type) => type.symbol.classKind === 'interface');
  if (concrete.length === 0 && extendsOnlyAny && member && membersOf(anyType(), member.name).length > 0)
    return anyType();
  const nearest = concrete.length > 0 ? concrete : unshadowed;
  if (nearest.length <= 1) return nearest[0] ?? supertypes[0];
  body.reporter.error(
    'AMBIGUOUS_SUPER',
    at,
    `Several supertypes have \`${member?.name}\`. Name one: \`super<${nearest[0].symbol.name}>\`.`,
  );
  return UNRESOLVED_TYPE;
}
