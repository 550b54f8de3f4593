import type { ResolvedFile } from '../../infer/resolved-file';
import type { ResolvedCall } from '../../infer/semantics';
import { membersOf } from '../../symbols/type-members';
import type * as ast from '../../syntax/ast';
import { pathAt } from '../../syntax/walk';
import { containsError, sameType } from '../../types/structure';
import { NO_SUBSTITUTION } from '../../types/substitution';
import { isConstructor, type TypeParameterSymbol } from '../../types/symbol';
import { isOwn } from '../as-declared';
import { seeMember } from '../members/seen-member';
import { code, listOf, ownerOf, sentence, withArticle } from '../wording/phrases';
import { TypeNames } from '../wording/type-names';
import { printHeader } from './declarations';
import { nameAt, type Named } from './name-at';

export interface Hover extends ast.Span {
  /** Kotlin: a declaration or a type. */
  code: string;
  /** Plain text with code between backticks. */
  notes: string[];
}

const PROMISES = { out: 'is only given out', in: 'is only taken in', invariant: 'is invariant' };
/** The parts of an expression that have no name, but whose type is worth asking about. */
const NAMELESS = [
  'this',
  'integer',
  'float',
  'char',
  'string',
  'boolean',
  'null',
  'call',
  'index',
  'lambda',
  'cast',
  'notNull',
  'classLiteral',
  'parenthesized',
];

export function hoverAtOffset(file: ResolvedFile, offset: number): Hover | null {
  const names = new TypeNames();
  const named = nameAt(file, offset);
  const hover = named ? describeName(file, named, names) : describeExpression(file, offset, names);
  if (!hover) return null;
  return { ...hover, notes: [...hover.notes, ...names.legend(`${code(hover.code)} ${hover.notes.join(' ')}`)] };
}

function describeExpression({ tree, semantics }: ResolvedFile, offset: number, names: TypeNames): Hover | undefined {
  const node = pathAt(tree, offset).at(-1);
  const type =
    node && NAMELESS.includes(node.kind) && offset < node.end ? semantics.types.get(node as ast.Expression) : undefined;
  if (!node || !type || containsError(type)) return undefined;
  return { start: node.start, end: node.end, code: names.print(names.asWritten(type)), notes: [] };
}

function describeName(file: ResolvedFile, { span, symbol, node, call }: Named, names: TypeNames): Hover {
  const made = isConstructor(symbol) ? symbol.owner : undefined;
  const notes = call ? describeUse(file, call, node as ast.Expression, names) : [];
  if (symbol.kind === 'typeParameter') notes.push(describeParameter(symbol));
  if (symbol.kind === 'class' && symbol.ownTypeParameters.length > 0) {
    notes.push(
      sentence(listOf(symbol.ownTypeParameters.map(({ name, variance }) => `${code(name)} ${PROMISES[variance]}`))),
    );
  }
  if (symbol.kind !== 'typeParameter' && !isOwn(symbol)) {
    const owner = symbol.kind === 'class' ? undefined : symbol.owner;
    notes.push(`From ${code(owner?.qualifiedName ?? symbol.source.packageName)}.`);
  }
  return { ...span, code: (made ? `${printHeader(made)}\n` : '') + printHeader(symbol), notes };
}

function describeParameter(parameter: TypeParameterSymbol): string {
  const promise = parameter.container.kind === 'class' ? ` It ${PROMISES[parameter.variance]}.` : '';
  return `A type parameter of ${ownerOf(parameter)}.${promise}`;
}

/** What differs at this place from the declaration: type arguments, a projection, a smart cast. */
function describeUse(
  { semantics }: ResolvedFile,
  call: ResolvedCall,
  node: ast.Expression,
  names: TypeNames,
): string[] {
  const { symbol, dispatchReceiver, typeArguments } = call;
  const notes: string[] = [];
  if (typeArguments.length > 0 && !typeArguments.some(containsError)) {
    notes.push(
      `Here ${listOf(symbol.typeParameters.map(({ name }, i) => `${code(name)} is ${names.of(typeArguments[i])}`))}.`,
    );
  }
  const receiver = dispatchReceiver && names.asWritten(dispatchReceiver.type);
  const member = receiver && membersOf(receiver, symbol.name).find((each) => each.symbol === symbol);
  if (member && !containsError(receiver)) {
    const seen = seeMember(member);
    const isChanged = seen.signature !== seeMember({ symbol, substitution: NO_SUBSTITUTION }).signature;
    if (isChanged)
      notes.push(
        `On ${withArticle(code(names.print(receiver)))} it is ${code(seen.signature)}.`,
        ...(seen.note ? [seen.note] : []),
      );
  }
  const [declared, cast] = [semantics.smartCasts.get(node), semantics.types.get(node)];
  if (declared && cast && !sameType(declared, cast))
    notes.push(`Here it is smart cast to ${names.of(names.asWritten(cast))}.`);
  return notes;
}
