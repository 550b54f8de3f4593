import type * as ast from './ast';
import type { Cursor } from './cursor';
import { atModifier, parseAnnotation, parseAnnotations, parseModifiers } from './parse-modifiers';

export function parseType(p: Cursor): ast.TypeRef {
  p.enter();
  const { start } = p.token;
  const annotations: ast.Annotation[] = [];
  let suspend: ast.Span | undefined;
  let contextTypes: ast.TypeRef[] | undefined;
  for (;;) {
    if (p.at('@')) {
      parseAnnotation(p, annotations, true);
    } else if (p.atWord('suspend') && ['(', 'identifier', '@'].includes(p.peek().kind)) {
      suspend = p.next();
    } else if (p.atWord('context') && p.peek().kind === '(') {
      p.next();
      contextTypes = p.list(')', parseFunctionTypeParameter).map(({ type }) => type);
    } else {
      break;
    }
  }
  const type = parseUnmodifiedType(p);
  if (suspend) markSuspend(p, type, suspend);
  if (annotations.length > 0) type.annotations = [...annotations, ...(type.annotations ?? [])];
  if (type.kind === 'functionType' && suspend) type.start = Math.min(type.start, suspend.start);
  if (contextTypes) {
    if (type.kind === 'functionType') Object.assign(type, { start, contextTypes });
    else p.error(type, 'Only a function type can have context parameters.', 'WRONG_MODIFIER_TARGET');
  }
  p.leave();
  return type;
}

function markSuspend(p: Cursor, type: ast.TypeRef, keyword: ast.Span): void {
  if (type.kind === 'functionType') type.suspend = true;
  else p.error(keyword, 'Only a function type can be `suspend`.', 'WRONG_MODIFIER_TARGET');
}

function parseUnmodifiedType(p: Cursor): ast.TypeRef {
  const { start } = p.token;
  if (p.at('(') && p.kindAfterParentheses() === '->') return parseFunctionType(p, start, undefined);
  let type = parseSimpleType(p, false);
  if (p.accept('&')) {
    const right = parseType(p);
    type = { kind: 'intersectionType', start: type.start, end: p.end, left: type, right };
  }
  if (!p.at('.') || p.peek().kind !== '(') return type;
  p.next();
  return parseFunctionType(p, start, type);
}

/** A named or parenthesized type with its `?` and `!` marks. */
function parseSimpleType(p: Cursor, beforeName: boolean): ast.TypeRef {
  const { start } = p.token;
  let type: ast.TypeRef;
  if (p.accept('(')) {
    type = p.inside(false, parseType);
    p.expect(')');
  } else if (p.atWord('dynamic') && p.peek().kind !== '.' && p.peek().kind !== '<') {
    type = { kind: 'missingType', start, end: p.next().end };
    p.error(type, '`dynamic` exists only in Kotlin for JavaScript.', 'UNSUPPORTED');
  } else if (p.at('identifier')) {
    type = parseNamedType(p, beforeName);
  } else {
    p.expected('a type');
    return { kind: 'missingType', start: p.end, end: p.end };
  }
  for (;;) {
    if (p.at('?') && !p.atJoined('?', ':')) type = { kind: 'nullableType', start, end: p.next().end, inner: type };
    else if (p.library && p.at('!')) type = { kind: 'platformType', start, end: p.next().end, inner: type };
    else return type;
  }
}

/** With `beforeName`, the last of the dotted names is left alone: it names the extension being declared. */
export function parseNamedType(p: Cursor, beforeName = false): ast.NamedTypeRef {
  const { start } = p.token;
  const segments = [parseSegment(p)];
  while (p.at('.') && p.peek().kind !== '(' && (!beforeName || continuesReceiver(p, 1))) {
    p.next();
    segments.push(parseSegment(p));
  }
  return { kind: 'namedType', start, end: p.end, segments };
}

function parseSegment(p: Cursor): ast.TypeSegment {
  const name = p.identifier('the name of a type');
  const args = p.at('<') ? parseTypeArguments(p) : undefined;
  return { start: name.start, end: p.end, name, args };
}

/** Whether the name at this distance is followed, after any type arguments, by more of a receiver. */
function continuesReceiver(p: Cursor, distance: number): boolean {
  if (p.peek(distance).kind !== 'identifier') return false;
  let ahead = distance + 1;
  for (let depth = 0; depth > 0 || p.peek(ahead).kind === '<'; ahead++) {
    const { kind } = p.peek(ahead);
    if (kind === '<') depth++;
    else if (kind === '>') depth--;
    else if (kind === 'end' || kind === '{' || kind === '=' || kind === 'fun') break;
  }
  p.spend(ahead - distance - 1);
  const { kind } = p.peek(ahead);
  return kind === '.' || kind === '?' || (kind === '!' && p.library);
}

/** The `Type.` before the name of an extension, if there is one. */
export function parseReceiver(p: Cursor): ast.TypeRef | undefined {
  const mark = p.mark();
  const annotations = parseAnnotations(p, true);
  const suspend = p.atWord('suspend') && p.peek().kind === '(' && p.peek(2).kind === '(' ? p.next() : undefined;
  const following = p.at('(') ? p.kindAfterParentheses() : undefined;
  if (following !== '.' && following !== '?' && !continuesReceiver(p, 0)) {
    p.reset(mark);
    return undefined;
  }
  const type = parseSimpleType(p, true);
  if (suspend) markSuspend(p, type, suspend);
  if (annotations.length > 0) type.annotations = annotations;
  p.expect('.');
  return type;
}

function parseFunctionType(p: Cursor, start: number, receiver: ast.TypeRef | undefined): ast.FunctionTypeRef {
  const parameters = p.list(')', parseFunctionTypeParameter);
  const returnType: ast.TypeRef = p.expect('->') ? parseType(p) : { kind: 'missingType', start: p.end, end: p.end };
  return { kind: 'functionType', start, end: p.end, suspend: false, receiver, parameters, returnType };
}

function parseFunctionTypeParameter(p: Cursor): ast.FunctionTypeRef['parameters'][number] {
  while ((atModifier(p) && !p.atWord('suspend')) || p.at('val') || p.at('var')) {
    p.error(p.next(), 'A parameter of a function type cannot have modifiers.', 'UNSUPPORTED');
  }
  const mark = p.mark();
  parseAnnotations(p, true);
  let name: ast.Identifier | undefined;
  if (p.at('identifier') && p.peek().kind === ':') {
    name = p.identifier();
    p.next();
  } else {
    p.reset(mark);
  }
  return { name, type: parseType(p) };
}

export function parseTypeArguments(p: Cursor): ast.TypeArgumentRef[] {
  if (p.peek().kind === '>') p.error(p.peek(), 'Expected a type between `<` and `>`.');
  return p.list('>', parseTypeArgument);
}

function atProjection(p: Cursor): boolean {
  return p.at('in') || (p.atWord('out') && ['identifier', '(', '@', 'in', '*'].includes(p.peek().kind));
}

/** Java's wildcard is reported, and then read as the projection that it stands for. */
function parseWildcard(p: Cursor): ast.TypeArgumentRef {
  const { start } = p.next();
  const keyword = p.acceptWord('extends') ? 'out' : p.accept('super') ? 'in' : undefined;
  const at = { start, end: p.end };
  const java = keyword ? `? ${keyword === 'out' ? 'extends' : 'super'}` : '?';
  p.error(at, `\`${java}\` is Java. Kotlin writes \`${keyword ?? '*'}\` here.`);
  if (!keyword) return { kind: 'typeArgument', ...at };
  const type = parseType(p);
  return { kind: 'typeArgument', start, end: p.end, projection: { keyword, ...at }, type };
}

function parseTypeArgument(p: Cursor): ast.TypeArgumentRef {
  if (p.at('?')) return parseWildcard(p);
  const { start } = p.token;
  const mark = p.mark();
  const annotations = parseAnnotations(p, true);
  if (!atProjection(p) && !p.at('*') && annotations.length > 0) {
    p.reset(mark);
    annotations.length = 0;
  }
  const projection = atProjection(p) ? p.keyword() : undefined;
  while (projection && atProjection(p)) {
    const extra = p.keyword();
    if (extra.keyword === projection.keyword) p.error(extra, `\`${extra.keyword}\` is repeated.`, 'REPEATED_MODIFIER');
    else p.error({ start, end: p.end }, 'A type argument cannot be both `in` and `out`.', 'INCOMPATIBLE_MODIFIERS');
  }
  if (p.accept('*')) {
    if (projection) p.error(projection, `\`*\` cannot be \`${projection.keyword}\`.`, 'WRONG_MODIFIER_TARGET');
    return { kind: 'typeArgument', start, end: p.end };
  }
  const type = parseType(p);
  if (annotations.length > 0) type.annotations = [...annotations, ...(type.annotations ?? [])];
  return { kind: 'typeArgument', start, end: p.endFrom(start), projection, type };
}

export function parseTypeParameters(p: Cursor): ast.TypeParameter[] {
  if (!p.at('<')) return [];
  if (p.peek().kind === '>') p.error(p.peek(), 'Expected a type parameter between `<` and `>`.');
  return p.list('>', parseTypeParameter).filter(({ name }) => name.text !== '');
}

function parseTypeParameter(p: Cursor): ast.TypeParameter {
  const { start, modifiers, annotations } = parseModifiers(p, true);
  if (p.at('*')) p.unexpected('the name of a type parameter');
  const name = p.identifier('the name of a type parameter');
  const isJava = p.atWord('extends');
  if (isJava) p.error(p.next(), '`extends` is Java. Kotlin writes a colon before the bound.');
  const bound = isJava || p.accept(':') ? parseType(p) : undefined;
  return { kind: 'typeParameter', start, end: p.endFrom(start), modifiers, annotations, name, bound };
}

export function parseConstraints(p: Cursor): ast.TypeConstraint[] {
  const constraints: ast.TypeConstraint[] = [];
  if (!p.acceptWord('where')) return constraints;
  do {
    for (const annotation of parseAnnotations(p)) {
      const message = 'Annotate the type parameter where it is declared, not in the `where` clause.';
      p.error(annotation, message, 'ANNOTATION_IN_WHERE_CLAUSE_ERROR');
    }
    const name = p.identifier('the name of a type parameter');
    if (name.text === '' || !p.expect(':')) break;
    const bound = parseType(p);
    constraints.push({ kind: 'typeConstraint', start: name.start, end: p.end, name, bound });
  } while (p.accept(','));
  return constraints;
}
