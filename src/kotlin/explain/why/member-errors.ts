/** Errors where a generic value does not have the member that is asked of it. */
import type { Finding } from '../../symbols/reporter';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { builtinClass, isClass, isNullableAny, nullableAnyType } from '../../types/builtins';
import { classBoundsOf } from '../../types/hierarchy';
import { isMarkedNullable } from '../../types/nullability';
import { containsError } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { lowerBound, type Type } from '../../types/type';
import { headerOf } from '../as-declared';
import { code, excerpt, listOf, ownerOf } from '../wording/phrases';
import { nearestWritten } from '../wording/type-names';
import type { Context, Draft } from './explanation';
import { projectedRead } from './projection-errors';

const READ_ONLY = /^kotlin\.collections\.(List|Set|Map|Collection)$/;

interface Access {
  receiver: ast.Expression;
  type: Type;
  /** The member's name, or the operator. */
  name: string;
}

function accessAt({ start }: Finding, { file }: Context): Access | undefined {
  for (const node of pathAt(file.tree, start).reverse()) {
    const [receiver, name] =
      node.kind === 'member' && start >= node.receiver.end
        ? [node.receiver, node.name.text]
        : node.kind === 'binary' && start >= node.left.end && start < node.right.start
          ? [node.left, node.operator]
          : [];
    const type = receiver && file.semantics.types.get(receiver);
    if (receiver && type && name) return containsError(type) ? undefined : { receiver, type, name };
  }
  return undefined;
}

export function explainMissingMember(finding: Finding, context: Context): Draft | undefined {
  const access = accessAt(finding, context);
  if (!access) return undefined;
  const { file, names } = context;
  const { receiver, name } = access;
  const type = lowerBound(access.type);
  const value = excerpt(file.text, receiver);
  const lack = `has no ${code(name)}${finding.code === 'UNRESOLVED_REFERENCE' ? '' : ' that fits'}`;
  if (type.kind === 'parameter') {
    const bounds = classBoundsOf(type).filter((bound) => !isNullableAny(bound));
    const known = listOf((bounds.length > 0 ? bounds : [nullableAnyType()]).map((bound) => names.of(bound)));
    return {
      summary: `${value} is ${names.a(type)}, and ${names.of(type)} could be any ${bounds.length > 0 ? `subtype of ${known}` : 'type at all'}, so it only has the members of ${known}, which ${lack}.`,
      steps: [
        {
          text: `${ownerOf(type.symbol)} is checked once, for every possible ${names.of(type)}, and not for the ones that it happens to be used with.`,
          at: headerOf(type.symbol),
        },
        {
          text: `A ${bounds.length > 0 ? 'narrower ' : ''}bound, as in ${code(`${type.symbol.name} : SomeType`)}, gives ${names.of(type)} the members of that type.`,
        },
      ],
    };
  }
  const seen = nearestWritten(type);
  const origin = projectedRead(receiver, context);
  if (origin) {
    return { summary: `All that is known of ${value} is that it is ${names.a(seen)}, which ${lack}.`, steps: [origin] };
  }
  if (type.kind === 'class' && READ_ONLY.test(type.symbol.qualifiedName)) {
    const mutable = builtinClass(`kotlin.collections.Mutable${type.symbol.name}`);
    if (membersOf(mutable.type, name).length > 0) {
      return {
        summary: `${value} is ${names.a(seen)}, which is read-only: ${code(name)} belongs to ${code(mutable.name)}.`,
        steps: [
          {
            text: `Having no way to put values in is what lets ${code(type.symbol.name)} be declared with \`out\`.`,
            variance: 'out',
          },
        ],
      };
    }
  }
  const owner = file.semantics.classes.find(
    (symbol) => symbol.members.has(name) && isSubtype(symbol.type, type) && membersOf(type, name).length === 0,
  );
  if (!owner && !isClass(type, 'kotlin.Any')) return undefined;
  const elsewhere = owner && {
    text: `${code(owner.name)} has one, but not every ${names.of(seen)} is ${names.a(owner.type)}.`,
    at: headerOf(owner),
  };
  return {
    summary: `As far as the compiler knows, ${value} is only ${names.a(seen)}, which ${lack}.`,
    steps: [
      {
        text: 'Members are looked up in the type that the compiler knows, whatever the object is at run time.',
        at: receiver,
      },
      ...(elsewhere ? [elsewhere] : []),
    ],
  };
}

export function explainUnsafeCall(finding: Finding, context: Context): Draft | undefined {
  const access = accessAt(finding, context);
  if (!access) return undefined;
  const { names, file } = context;
  const type = lowerBound(access.type);
  const value = excerpt(file.text, access.receiver);
  const remedy = { text: 'Check for `null` first, or use `?.`, which skips the call when there is no value.' };
  if (type.kind !== 'parameter' || isMarkedNullable(type)) {
    const summary = `${value} is ${names.a(nearestWritten(type))}, so it may be \`null\`, and \`null\` has no ${code(access.name)}.`;
    const origin = projectedRead(access.receiver, context);
    return { summary, steps: origin ? [origin, remedy] : [remedy] };
  }
  const name = names.of(type);
  return {
    summary: `${value} may be \`null\` although its type has no \`?\`, because ${name} may itself stand for a type such as \`String?\`.`,
    steps: [
      {
        text: `Nothing in the declaration of ${name} rules out \`null\`. A bound without a \`?\`, such as ${code(`${type.symbol.name} : Any`)}, would.`,
        at: headerOf(type.symbol),
      },
      remedy,
    ],
  };
}
