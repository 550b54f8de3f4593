import type { ResolvedFile } from '../../infer/resolved-file';
import type { Member } from '../../symbols/members';
import { memberNamesOf, membersOf } from '../../symbols/type-members';
import { pathAt } from '../../syntax/walk';
import { captureArguments } from '../../types/capture';
import { classBoundsOf } from '../../types/hierarchy';
import { printClassName, printType, printTypeParameter } from '../../types/print';
import { containsError, containsType, sameType } from '../../types/structure';
import { substitute } from '../../types/substitution';
import type { CallableSymbol } from '../../types/symbol';
import { lowerBound, type ClassType, type Type } from '../../types/type';
import { headerOf, isOwn } from '../as-declared';
import { typesAt } from '../cursor';
import { asGeneric } from '../diagram/family';
import { code, describeUnknown, listOf, printMember, printTypeParameters } from '../wording/phrases';
import { covers, placeOf, type Place } from '../wording/places';
import { nearestWritten } from '../wording/type-names';
import { printJavaType } from './java';
import { seeMember, type SeenMember } from './seen-member';

export interface MemberRow extends SeenMember {
  declared: string;
  at?: Place;
  /** The cursor is on a use of it. */
  current: boolean;
}

export interface MemberTable {
  type: string;
  /** The class with its type parameters: `Crate<T>`. */
  declaration: string;
  java: string;
  /** What each type parameter stands for here. */
  meanings: string[];
  /** The members whose types depend on the type arguments, or all of them if there are no arguments. */
  rows: MemberRow[];
  /** The names of the members that no type argument changes. */
  unaffected: string[];
}

export function memberTableAt(file: ResolvedFile, offset: number): MemberTable | null {
  const around = typesAt(file, offset).map(({ type }) => nearestWritten(type));
  const declared = file.semantics.symbols.get(pathAt(file.tree, offset).at(-1) ?? file.tree);
  if (declared?.kind === 'class' && declared.name) around.push(declared.type);
  const types = around.filter((type) => !containsError(type));
  const type = types.find((candidate) => asGeneric(candidate)) ?? types[0];
  const [owner] = type ? classBoundsOf(type) : [];
  if (!owner) return null;

  const receiver = type.kind === 'class' ? captureArguments(type) : type;
  const members = memberNamesOf(receiver)
    .flatMap((name) => membersOf(receiver, name))
    .filter(({ symbol }) => isOffered(symbol, owner));
  const changing = type.kind === 'class' && type.args.length > 0 ? members.filter(dependsOnArguments) : members;
  const used = pathAt(file.tree, offset).findLast((node) => node.kind === 'member' && covers(node.name, offset));
  const rows = changing.map((member): MemberRow => {
    const at = headerOf(member.symbol);
    return {
      ...seeMember(member),
      declared: printMember(member.symbol),
      at: at && placeOf(file, at),
      current: used?.kind === 'member' && used.name.text === member.symbol.name,
    };
  });
  const others = members.filter((member) => !changing.includes(member)).map(({ symbol }) => symbol.name);
  return {
    type: printType(type),
    declaration: declarationOf(type),
    java: printJavaType(type),
    meanings: meaningsOf(lowerBound(receiver)),
    rows,
    unaffected: [...new Set(others)],
  };
}

/** Leaves out what callers cannot see, and what every value has. */
function isOffered(symbol: CallableSymbol, receiver: ClassType): boolean {
  if (symbol.visibility === 'private' || symbol.visibility === 'protected') return false;
  if (symbol.kind === 'variable' && symbol.variableKind === 'javaProperty') return false;
  if (!isOwn(symbol) && symbol.annotation('Deprecated')) return false;
  return symbol.owner?.qualifiedName !== 'kotlin.Any' || receiver.symbol === symbol.owner;
}

function dependsOnArguments({ symbol, substitution }: Member): boolean {
  const types =
    symbol.kind === 'function' ? [symbol.returnType, ...symbol.parameters.map(({ type }) => type)] : [symbol.type];
  const isClassParameter = (part: Type): boolean => part.kind === 'parameter' && part.symbol.container.kind === 'class';
  return types.some((type) => containsType(type, isClassParameter) || !sameType(type, substitute(type, substitution)));
}

function declarationOf(type: Type): string {
  if (type.kind === 'parameter') return printTypeParameter(type.symbol);
  if (type.kind !== 'class') return printType(type);
  return printClassName(type.symbol) + printTypeParameters(type.symbol.ownTypeParameters);
}

function meaningsOf(receiver: Type): string[] {
  if (receiver.kind === 'parameter') {
    const bounds = listOf(receiver.symbol.bounds.map((bound) => code(printType(bound))));
    return [`${code(receiver.symbol.name)} could be any subtype of ${bounds}, so it has only those members.`];
  }
  if (receiver.kind !== 'class') return [];
  return receiver.symbol.typeParameters.flatMap(({ name }, i) => {
    const { type } = receiver.args[i];
    if (!type || printType(type) === name) return [];
    return [`${code(name)} is ${type.kind === 'captured' ? describeUnknown(type.capture) : code(printType(type))}.`];
  });
}
