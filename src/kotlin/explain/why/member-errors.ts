/** Errors where a generic value does not have the member that is asked of it. */
import type { Finding } from '../../symbols/reporter';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { builtinClass, isClass, nullableAnyType } from '../../types/builtins';
import { isMarkedNullable } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import { lowerBound, type Type } from '../../types/type';
import { writable } from '../diagram/subject';
import { code, excerpt, headerOf, listOf, ownerOf, writtenBounds } from '../wording/phrases';
import type { Context, Draft, Reason } from './explanation';
import { projectedRead } from './fit';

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
    if (receiver && type && name) return { receiver, type, name };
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
    const bounds = writtenBounds(type.symbol);
    const known = listOf((bounds.length > 0 ? bounds : [nullableAnyType()]).map((bound) => names.of(bound)));
    return {
      summary: `${value} is ${names.a(type)}, and ${names.of(type)} could be any ${bounds.length > 0 ? `subtype of ${known}` : 'type at all'}, so it only has the members of ${known}, which ${lack}.`,
      steps: [
        {
          text: `${ownerOf(type.symbol)} is checked once, for every possible ${names.of(type)}, and not for the ones that it happens to be used with.`,
          at: headerOf(type.symbol),
        },
        {
          text: `A bound, as in ${code(`${type.symbol.name} : SomeType`)}, gives ${names.of(type)} the members of that type.`,
        },
      ],
    };
  }
  const seen = writable(type);
  const origin = originOf(receiver, context);
  if (origin.length > 0) {
    return { summary: `All that is known of ${value} is that it is ${names.a(seen)}, which ${lack}.`, steps: origin };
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
  const owner = file.semantics.classes.find((symbol) => symbol.members.has(name) && isSubtype(symbol.type, type));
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

/** The projected read that a value comes from, directly or by way of a `val`. */
function originOf(expression: ast.Expression, context: Context): Reason[] {
  const declaration = context.file.semantics.calls.get(expression)?.symbol.declaration;
  const initializer =
    expression.kind === 'name' && declaration?.kind === 'property' && !declaration.type && declaration.initializer;
  return projectedRead(initializer || expression, context);
}

export function explainUnsafeCall(finding: Finding, context: Context): Draft | undefined {
  const access = accessAt(finding, context);
  if (!access) return undefined;
  const { names, file } = context;
  const type = lowerBound(access.type);
  const value = excerpt(file.text, access.receiver);
  const remedy = { text: 'Check for `null` first, or use `?.`, which skips the call when there is no value.' };
  if (type.kind !== 'parameter' || isMarkedNullable(type)) {
    const summary = `${value} is ${names.a(writable(type))}, so it may be \`null\`, and \`null\` has no ${code(access.name)}.`;
    return { summary, steps: [...originOf(access.receiver, context), remedy] };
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
