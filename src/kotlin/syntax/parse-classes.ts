/** Classes, objects and type aliases. */
import { hasModifier } from './ast';
import type * as ast from './ast';
import type { Cursor } from './cursor';
import { parseParameters } from './parse-callables';
import { parseArguments, parseExpression } from './parse-expressions';
import { atModifier, parseModifiers, type Prefix } from './parse-modifiers';
import { atDeclarationKeyword, parseBlock, parseNonLocalDeclaration } from './parse-statements';
import { parseConstraints, parseType, parseTypeParameters } from './parse-types';

function emptyClass(prefix: Prefix, keyword: ast.Modifier, name: ast.Identifier): ast.ClassDeclaration {
  const { start, modifiers, annotations } = prefix;
  // prettier-ignore
  return {
    kind: 'class', start, end: name.end, modifiers, annotations, keyword, name, typeParameters: [], constraints: [],
    primaryConstructor: undefined, supertypes: [], enumEntries: [], members: [], body: undefined,
  };
}

function anonymousObject(at: ast.Span): ast.ClassDeclaration {
  const { start, end } = at;
  const prefix = { start, modifiers: [], annotations: [] };
  return emptyClass(prefix, { keyword: 'object', start, end }, { text: '', start, end });
}

export function parseClass(p: Cursor, prefix: Prefix): ast.ClassDeclaration {
  const keyword = p.keyword();
  const nameless = !p.at('identifier') && hasModifier(prefix, 'companion');
  const name = nameless ? { text: 'Companion', start: keyword.start, end: keyword.end } : p.identifier();
  const declaration = emptyClass(prefix, keyword, name);
  declaration.typeParameters = parseTypeParameters(p);
  declaration.primaryConstructor = parsePrimaryConstructor(p);
  return parseSupertypesAndBody(p, declaration);
}

export function parseObjectExpression(p: Cursor): ast.ObjectExpression {
  const declaration = anonymousObject(p.next());
  if (p.at('identifier') && !p.token.afterNewline) p.unexpected('`:` or `{`, since an object expression has no name');
  parseSupertypesAndBody(p, declaration);
  if (!declaration.body) p.expected('`{`');
  return { kind: 'object', start: declaration.start, end: p.end, declaration };
}

function parseSupertypesAndBody(p: Cursor, declaration: ast.ClassDeclaration): ast.ClassDeclaration {
  if ((p.atWord('extends') || p.atWord('implements')) && !p.token.afterNewline) {
    p.error(p.token, `Kotlin writes \`:\` where Java writes \`${p.token.text}\`.`);
    p.next();
    declaration.supertypes.push(parseSupertype(p));
  } else if (p.accept(':')) {
    do declaration.supertypes.push(parseSupertype(p));
    while (p.accept(','));
  }
  declaration.constraints = parseConstraints(p);
  if (p.at('{')) parseClassBody(p, declaration);
  declaration.end = p.end;
  return declaration;
}

function parsePrimaryConstructor(p: Cursor): ast.ConstructorDeclaration | undefined {
  const mark = p.mark();
  const { start, modifiers, annotations } = parseModifiers(p);
  if (['private', 'protected', 'internal', 'public'].some((word) => p.atWord(word)) && p.peek().kind === '(')
    modifiers.push(p.keyword());
  if (!p.acceptWord('constructor')) {
    if (!p.at('(')) return void p.reset(mark);
    if (p.index > mark.index)
      p.error(p.token, 'After modifiers, the keyword `constructor` is needed.', 'MISSING_CONSTRUCTOR_KEYWORD');
  }
  const parameters = parseParameters(p, true);
  return { kind: 'constructor', start, end: p.end, modifiers, annotations, primary: true, parameters };
}

function parseSupertype(p: Cursor): ast.SupertypeEntry {
  const first = p.token.start;
  const type = parseType(p);
  const start = Math.min(first, type.start);
  const args = p.at('(') && !p.onNewLine ? parseArguments(p) : undefined;
  let delegate: ast.Expression | undefined;
  if (!args && p.acceptWord('by')) {
    const { trailingLambdas } = p;
    p.trailingLambdas = false;
    delegate = parseExpression(p);
    p.trailingLambdas = trailingLambdas;
  }
  return { kind: 'supertypeEntry', start, end: p.end, type, args, delegate };
}

function parseClassBody(p: Cursor, declaration: ast.ClassDeclaration): void {
  p.enter();
  const { start } = p.next();
  p.inside(true, () => {
    if (hasModifier(declaration, 'enum')) parseEnumEntries(p, declaration.enumEntries);
    while (!p.at('}') && !p.at('end')) {
      const member = p.accept(';') ? undefined : parseMember(p);
      if (member) declaration.members.push(member);
    }
  });
  p.expect('}');
  declaration.body = { start, end: p.end };
  declaration.end = p.end;
  p.leave();
}

function atMemberWord(p: Cursor): boolean {
  return (p.atWord('init') && p.peek().kind === '{') || (p.atWord('constructor') && p.peek().kind === '(');
}

function parseEnumEntries(p: Cursor, entries: ast.EnumEntry[]): void {
  for (;;) {
    const mark = p.mark();
    const { start, modifiers, annotations } = parseModifiers(p);
    if (!p.at('identifier') || atMemberWord(p)) {
      p.reset(mark);
      break;
    }
    const name = p.identifier();
    const args = p.at('(') ? parseArguments(p) : undefined;
    const body = p.at('{') ? anonymousObject(p.token) : undefined;
    if (body) parseClassBody(p, body);
    entries.push({ kind: 'enumEntry', start, end: p.end, modifiers, annotations, name, args, body });
    if (!p.accept(',') && p.at('identifier') && !atModifier(p) && !atMemberWord(p)) p.expected('`,`');
  }
  if (!p.at('}')) p.expect(';', 'to end the list of entries');
}

function parseMember(p: Cursor): ast.ClassMember | undefined {
  const prefix = parseModifiers(p);
  if (atDeclarationKeyword(p)) return parseNonLocalDeclaration(p, prefix);
  if (p.atWord('constructor')) return parseSecondaryConstructor(p, prefix);
  if (p.acceptWord('init')) {
    for (const modifier of prefix.modifiers) {
      p.error(modifier, `An \`init\` block cannot be \`${modifier.keyword}\`.`, 'WRONG_MODIFIER_TARGET');
    }
    const body = parseBlock(p);
    return { kind: 'initializer', start: prefix.start, end: p.end, body };
  }
  if (p.atWord('companion') && p.peek().kind === '{') {
    p.error(p.next(), 'Write `companion object`: a bare `companion` block is experimental.', 'UNSUPPORTED_FEATURE');
    parseBlock(p);
  } else if (p.at('}') || p.at('end')) {
    p.expected('a declaration');
  } else {
    skipStrayCode(p, 'a member such as `val` or `fun`. Statements belong in a function or an `init` block');
  }
  return undefined;
}

/** Reports what is not a declaration, and skips it up to the next line or declaration, with any blocks that it opens. */
export function skipStrayCode(p: Cursor, expectation: string): void {
  let depth = p.at('{') ? 1 : 0;
  p.unexpected(expectation);
  while (!p.at('end') && (depth > 0 || !(p.token.afterNewline || p.at('}') || atDeclarationKeyword(p)))) {
    const { kind } = p.next();
    if (kind === '{' || kind === '${') depth++;
    else if (kind === '}') depth--;
  }
}

function parseSecondaryConstructor(p: Cursor, prefix: Prefix): ast.ConstructorDeclaration {
  p.next();
  const parameters = parseParameters(p, true);
  let delegation: ast.ConstructorDelegation | undefined;
  if (p.accept(':')) {
    const { kind: target, start } = p.token;
    if (target === 'this' || target === 'super') {
      p.next();
      if (!p.at('(')) p.expected('`(`');
      const args = p.at('(') ? parseArguments(p) : [];
      delegation = { kind: 'constructorDelegation', start, end: p.end, target, args };
    } else {
      p.expected('`this(...)` or `super(...)`');
      if (p.accept('identifier') && p.at('(')) parseArguments(p);
    }
  }
  const body = p.at('{') ? parseBlock(p) : undefined;
  const { start, modifiers, annotations } = prefix;
  return {
    kind: 'constructor',
    start,
    end: p.end,
    modifiers,
    annotations,
    primary: false,
    parameters,
    delegation,
    body,
  };
}

export function parseTypeAlias(p: Cursor, prefix: Prefix): ast.TypeAliasDeclaration {
  p.next();
  const name = p.identifier();
  const typeParameters = parseTypeParameters(p);
  if (p.atWord('where')) {
    p.error(p.token, 'A type alias cannot have a `where` clause.');
    parseConstraints(p);
  }
  const type: ast.TypeRef = p.expect('=') ? parseType(p) : { kind: 'missingType', start: p.end, end: p.end };
  const { start, modifiers, annotations } = prefix;
  return { kind: 'typeAlias', start, end: p.end, modifiers, annotations, name, typeParameters, constraints: [], type };
}
