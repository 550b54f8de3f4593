/** Functions, properties and their parameters. */
import type * as ast from './ast';
import type { Cursor } from './cursor';
import { parseExpression } from './parse-expressions';
import { parseAnnotations, parseModifiers, type Prefix } from './parse-modifiers';
import { atStatementEnd, parseBlock, skipRestOfLine } from './parse-statements';
import { parseConstraints, parseReceiver, parseType, parseTypeParameters } from './parse-types';

function parseTypeAnnotation(p: Cursor): ast.TypeRef | undefined {
  return p.accept(':') ? parseType(p) : undefined;
}

function parseValue(p: Cursor): ast.Expression | undefined {
  return p.accept('=') ? parseExpression(p) : undefined;
}

function parseFunctionBody(p: Cursor): ast.Expression | undefined {
  return p.at('{') ? parseBlock(p) : parseValue(p);
}

export function parseFunction(p: Cursor, prefix: Prefix, asValue: boolean): ast.FunctionDeclaration {
  const keyword = p.next();
  let typeParameters = parseTypeParameters(p);
  const receiver = parseReceiver(p);
  const nameless = p.at('(') || (asValue && !p.at('identifier'));
  const name = nameless ? { text: '', start: keyword.start, end: keyword.end } : p.identifier('a function name');
  if (nameless && !asValue) p.error(keyword, 'This function needs a name.', 'FUNCTION_DECLARATION_WITH_NO_NAME');
  if (p.at('<')) typeParameters = parseLateTypeParameters(p, typeParameters);
  const parameters = parseParameters(p, false);
  const returnType = parseTypeAnnotation(p);
  const constraints = parseConstraints(p);
  const body = parseFunctionBody(p);
  const { start, modifiers, annotations, contextParameters } = prefix;
  // prettier-ignore
  return {
    kind: 'function', start, end: p.end, modifiers, annotations, contextParameters,
    typeParameters, receiver, name, parameters, returnType, constraints, body,
  };
}

function parseLateTypeParameters(p: Cursor, early: ast.TypeParameter[]): ast.TypeParameter[] {
  const { start } = p.token;
  const late = parseTypeParameters(p);
  const span = { start, end: p.end };
  if (early.length > 0) {
    p.error(span, 'A function has only one list of type parameters, before its name.');
    return early;
  }
  p.error(span, 'Type parameters go before the name: `fun <T> name()`.', 'DEPRECATED_TYPE_PARAMETER_SYNTAX');
  return late;
}

/** Without `needTypes`, a missing type is left to the declaration checks. */
export function parseParameters(p: Cursor, needTypes: boolean): ast.Parameter[] {
  if (!p.at('(')) {
    p.expected('`(`');
    return [];
  }
  const startsParameter = (): boolean =>
    p.at('identifier') ? p.peek().kind === ':' : (p.at('val') || p.at('var')) && needTypes;
  return p.list(')', () => parseParameter(p, needTypes), startsParameter);
}

function parseParameter(p: Cursor, needsType: boolean): ast.Parameter {
  const { start, modifiers, annotations } = parseModifiers(p);
  const binding = p.at('val') || p.at('var') ? p.keyword() : undefined;
  const name = p.identifier('a parameter name');
  let type = parseTypeAnnotation(p);
  if (!type && p.at('identifier') && !p.token.afterNewline) {
    p.error({ start, end: p.token.end }, 'A parameter is written `name: Type`.');
    parseType(p);
    type = { kind: 'missingType', start: p.end, end: p.end };
  } else if (!type && needsType) {
    p.expected('`:` and a type');
  }
  const defaultValue = parseValue(p);
  return { kind: 'parameter', start, end: p.endFrom(start), modifiers, annotations, binding, name, type, defaultValue };
}

export function startsVariable(p: Cursor): boolean {
  return p.at('identifier') || p.at('(') || p.at('[') || p.at('@');
}

/** At `(val a, val b)` or `[val a, val b]`. */
export function atFullDestructuring(p: Cursor): boolean {
  return (p.at('(') || p.at('[')) && (p.peek().kind === 'val' || p.peek().kind === 'var');
}

export function parseFullDestructuring(p: Cursor): ast.DestructuringDeclaration {
  const { start } = p.token;
  const keyword = p.peek();
  const binding = { keyword: keyword.text, start: keyword.start, end: keyword.end };
  const entries = parseDestructuringEntries(p);
  const initializer = parseValue(p);
  return { kind: 'destructuring', start, end: p.end, modifiers: [], annotations: [], binding, entries, initializer };
}

/** A parameter of a lambda or of `for`, which may be destructured. */
export function parseVariable(p: Cursor): ast.Parameter {
  const start = startsVariable(p) || p.at('val') || p.at('var') ? p.token.start : p.end;
  const annotations = parseAnnotations(p, true);
  const binding = p.at('val') || p.at('var') ? p.keyword() : undefined;
  const destructured = p.at('(') || p.at('[');
  const name = destructured ? { text: '', start: p.token.start, end: p.token.start } : p.identifier();
  const destructuring = destructured ? parseDestructuringEntries(p) : undefined;
  const type = parseTypeAnnotation(p);
  return { kind: 'parameter', start, end: p.end, modifiers: [], annotations, binding, name, destructuring, type };
}

function parseDestructuringEntries(p: Cursor): ast.DestructuringEntry[] {
  // The standard library already uses the next language version's forms.
  if ((p.at('[') || atFullDestructuring(p)) && !p.library) {
    p.error(p.token, 'This form of destructuring needs Kotlin 2.5. Write `val (a, b) = ...`.', 'UNSUPPORTED_FEATURE');
  } else if (p.peek().kind === ')') {
    p.error(p.peek(), 'Expected a name between `(` and `)`.');
  }
  return p.list(p.at('[') ? ']' : ')', (): ast.DestructuringEntry => {
    const { start } = parseModifiers(p);
    const isFullForm = p.accept('val') || p.accept('var');
    const name = p.identifier();
    const type = parseTypeAnnotation(p);
    if (isFullForm && p.accept('=')) p.identifier();
    return { kind: 'destructuringEntry', start, end: p.endFrom(start), name, type };
  });
}

export function parseProperty(
  p: Cursor,
  prefix: Prefix,
  local: boolean,
): ast.PropertyDeclaration | ast.DestructuringDeclaration {
  const { start, modifiers, annotations, contextParameters } = prefix;
  const binding = p.keyword();
  const typeParameters = parseTypeParameters(p);
  const receiver = parseReceiver(p);
  if (!receiver && (p.at('(') || p.at('['))) {
    const entries = parseDestructuringEntries(p);
    if (p.at(':')) p.error(parseTypeAnnotation(p) ?? p.token, 'Give each name its own type, inside the parentheses.');
    const initializer = parseValue(p);
    return { kind: 'destructuring', start, end: p.end, modifiers, annotations, binding, entries, initializer };
  }
  const name = p.identifier('a name');
  const type = parseTypeAnnotation(p);
  const constraints = parseConstraints(p);
  const delegate = p.acceptWord('by') ? parseExpression(p) : undefined;
  const initializer = delegate ? undefined : parseValue(p);
  // prettier-ignore
  const property: ast.PropertyDeclaration = {
    kind: 'property', start, end: p.end, modifiers, annotations, contextParameters,
    binding, typeParameters, receiver, name, type, constraints, initializer, delegate,
  };
  if (local) return property;
  while (parseAccessor(p, property)) property.end = p.end;
  if (!property.getter && !property.setter && !atStatementEnd(p)) skipRestOfLine(p);
  return property;
}

/** Adds the getter, setter or backing field that comes next, if one does. */
function parseAccessor(p: Cursor, property: ast.PropertyDeclaration): boolean {
  const mark = p.mark();
  p.accept(';');
  const { start, modifiers, annotations } = parseModifiers(p);
  if (p.atWord('field') && !property.explicitField && (p.peek().kind === '=' || p.peek().kind === ':')) {
    p.next();
    property.explicitField = { type: parseTypeAnnotation(p) };
    property.initializer = parseValue(p);
    return true;
  }
  const keyword = p.atWord('get') ? 'get' : p.atWord('set') ? 'set' : undefined;
  const slot = keyword === 'get' ? 'getter' : 'setter';
  if (!keyword || property[slot]) {
    p.reset(mark);
    return false;
  }
  const token = p.next();
  const accessor: ast.Accessor = {
    kind: 'accessor',
    start,
    end: p.end,
    modifiers,
    annotations,
    keyword,
    parameters: [],
  };
  if (p.at('(')) {
    accessor.parameters = parseParameters(p, false);
    const defaultValue = accessor.parameters.at(0)?.defaultValue;
    if (defaultValue) p.error(defaultValue, 'The parameter of a setter cannot have a default value.');
    if (accessor.parameters.length !== (keyword === 'get' ? 0 : 1)) {
      p.error(token, keyword === 'get' ? 'A getter takes no parameters.' : 'A setter takes exactly one parameter.');
    }
    accessor.returnType = parseTypeAnnotation(p);
    accessor.body = parseFunctionBody(p);
    if (!accessor.body && !p.library) p.expected('a body');
    accessor.end = p.end;
  }
  property[slot] = accessor;
  return true;
}
