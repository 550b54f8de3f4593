/** The edits that cut a library declaration down to what an index keeps. */
import { annotationName, hasModifier } from '../../src/kotlin/syntax/ast';
import type * as ast from '../../src/kotlin/syntax/ast';
import { walk } from '../../src/kotlin/syntax/walk';
import { isAbsent, isApi } from './availability';
import { insertion, removal, type Edit, type LibraryFile } from './source-file';

/** Stands for a default value in a signature. */
export const PLACEHOLDER = '_';

// prettier-ignore
const IDLE_ANNOTATIONS = new Set([
  'ContractsDsl', 'IgnorableReturnValue', 'InlineOnly', 'JvmField', 'JvmName', 'JvmStatic', 'MustBeDocumented', 'OptIn',
  'RequireKotlin', 'SinceKotlin', 'Suppress', 'Throws', 'UsedFromCompilerGeneratedCode', 'WasExperimental',
  'IntrinsicConstEvaluation', 'JsImplicitExport', 'JsName', 
]);

/** Removes what neither index needs. */
export function commonEdits(file: LibraryFile, declaration: ast.Declaration): Edit[] {
  const edits: Edit[] = [];
  walk(declaration, (node) => {
    if (node.kind === 'annotation') {
      if (IDLE_ANNOTATIONS.has(annotationName(node))) edits.push(removal(node));
      if (annotationName(node) !== 'Deprecated') return false;
      const replacement = node.args.find(({ value }) => value.kind === 'call');
      if (replacement) edits.push(removal(file.withPrecedingToken(replacement)));
      return false;
    }
    if (!('modifiers' in node)) return true;
    if (node !== declaration && node.kind !== 'enumEntry' && isAbsent(node)) edits.push(removal(node));
    for (const modifier of node.modifiers) {
      const implied = modifier.keyword === 'public' && !hasModifier(node, 'override');
      if (implied || modifier.keyword === 'actual') edits.push(removal(modifier));
    }
    return true;
  });
  return edits;
}

/** Removes bodies, values and hidden members. It keeps contracts, constants and what a body implies for modality. */
export function signatureEdits(file: LibraryFile, declaration: ast.Declaration): Edit[] {
  const edits: Edit[] = [];
  const removeValue = (value: ast.Span | undefined): void => {
    if (value) edits.push(removal(file.withPrecedingToken(value)));
  };
  const removeArguments = (args: ast.Argument[] | undefined, closedAt: number): void => {
    if (args?.length) edits.push(removal({ start: args[0].start, end: closedAt - 1 }));
  };
  const stripBody = (body: ast.Expression | undefined): void => {
    if (body?.kind !== 'block') return removeValue(body);
    const contract = body.statements.find(isContract);
    edits.push({ ...removal(body), text: contract ? `{${file.print(contract)}}` : '' });
  };
  const strip = (member: ast.ClassMember, inInterface: boolean): void => {
    if (member.kind === 'initializer' || (member.kind !== 'constructor' && !isApi(member))) {
      return void edits.push(removal(member));
    }
    if (inInterface && file.origin === 'kotlin') edits.push(...explicitModality(member));
    if (member.kind === 'function' || member.kind === 'constructor') {
      for (const { defaultValue } of member.parameters) {
        if (defaultValue) edits.push({ ...removal(defaultValue), text: PLACEHOLDER });
      }
      if (member.kind === 'constructor') removeValue(member.delegation);
      else if (member.body && member.body.kind !== 'block') requireType(file, member, member.returnType);
      stripBody(member.body);
    } else if (member.kind === 'property' && !hasModifier(member, 'const')) {
      requireType(file, member, member.type);
      removeValue(member.initializer ?? member.delegate);
      for (const accessor of [member.getter, member.setter]) {
        const restriction = accessor?.modifiers.find(({ keyword }) => keyword !== 'inline');
        if (accessor)
          edits.push({ ...removal(accessor), text: restriction ? `${restriction.keyword} ${accessor.keyword}` : '' });
      }
    } else if (member.kind === 'class') {
      for (const entry of member.supertypes) removeArguments(entry.args, entry.end);
      for (const entry of member.enumEntries) edits.push(removal({ start: entry.name.end, end: entry.end }));
      if (member.primaryConstructor) strip(member.primaryConstructor, false);
      for (const inner of member.members) strip(inner, member.keyword.keyword === 'interface');
    }
  };
  strip(declaration, false);
  return edits;
}

function isContract(statement: ast.Statement): boolean {
  return statement.kind === 'call' && statement.callee.kind === 'name' && statement.callee.name.text === 'contract';
}

function explicitModality(member: ast.ClassMember): Edit[] {
  if (member.kind !== 'function' && member.kind !== 'property') return [];
  if (isAbsent(member) || hasModifier(member, 'open') || hasModifier(member, 'abstract')) return [];
  const implemented = member.kind === 'function' ? member.body : member.getter?.body;
  return [insertion(member.start, implemented ? 'open ' : 'abstract ')];
}

function requireType(file: LibraryFile, member: ast.Declaration, type: ast.TypeRef | undefined): void {
  if (!type) console.warn(`${file.name}: \`${member.name.text}\` has no written type, which a signature needs.`);
}
