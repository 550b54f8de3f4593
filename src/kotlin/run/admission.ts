/** Decides whether a checked file may run. */
import type { ResolvedFile } from '../infer/resolved-file';
import type { Problem } from '../problems';
import type * as ast from '../syntax/ast';
import { hasModifier } from '../syntax/ast';
import { isClass, isUnit } from '../types/builtins';
import type { FunctionSymbol } from '../types/symbol';
import type { Type } from '../types/type';
import type { Place, Refusal } from './outcome';

/** The errors that leave a program's meaning clear, because erasure removes all that they are about. */
const IGNORABLE = new Set([
  'ARGUMENT_TYPE_MISMATCH',
  'ASSIGNMENT_TYPE_MISMATCH',
  'INITIALIZER_TYPE_MISMATCH',
  'RETURN_TYPE_MISMATCH',
  'RESULT_TYPE_MISMATCH',
  'TYPE_MISMATCH',
  'NULL_FOR_NONNULL_TYPE',
  'MEMBER_PROJECTED_OUT',
  'SETTER_PROJECTED_OUT',
  'TYPE_VARIANCE_CONFLICT_ERROR',
  'TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE',
  'CONFLICTING_PROJECTION',
  'UPPER_BOUND_VIOLATED',
  'RETURN_TYPE_MISMATCH_ON_OVERRIDE',
  'PROPERTY_TYPE_MISMATCH_ON_OVERRIDE',
  'VAR_TYPE_MISMATCH_ON_OVERRIDE',
]);

/** What kotlinc adds, on the same line, when the mismatch is in a generic call. */
const COMPANIONS = new Set(['CANNOT_INFER_PARAMETER_TYPE', 'INAPPLICABLE_CANDIDATE']);

const placeOf = ({ start, line, column }: Problem): Place => ({ offset: start, line, column });

export function admit(
  file: ResolvedFile,
  problems: Problem[],
  anyway: boolean,
): { main: FunctionSymbol; ignoredErrors: number } | Refusal {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const mismatches = errors.filter(({ code }) => IGNORABLE.has(code));
  const mismatchLines = new Set(mismatches.map(({ line }) => line));
  const fatal = errors.find(
    ({ code, line }) => !IGNORABLE.has(code) && !(COMPANIONS.has(code) && mismatchLines.has(line)),
  );
  if (fatal) return { reason: 'errors', message: fatal.message, place: placeOf(fatal) };
  const main = findMain(file);
  if (!main) {
    const unchecked =
      file.tree.declarations.length === 0 && problems.find(({ severity }) => severity === 'unsupported');
    if (unchecked) return { reason: 'unsupported', message: unchecked.message, place: placeOf(unchecked) };
    return { reason: 'noMain', message: 'A program starts at `fun main()`, and this file has none.', place: undefined };
  }
  if (errors.length > 0 && !anyway)
    return { reason: 'mismatches', message: mismatches[0].message, place: placeOf(mismatches[0]) };
  return { main, ignoredErrors: errors.length };
}

/** As on the JVM, a `main` that takes the arguments wins over one that does not. */
function findMain({ tree, semantics }: ResolvedFile): FunctionSymbol | undefined {
  const candidates = tree.declarations
    .flatMap((declaration) => (declaration.kind === 'class' ? staticMembersOf(declaration) : [declaration]))
    .map((declaration) => semantics.symbols.get(declaration))
    .filter((symbol) => symbol?.kind === 'function')
    .filter(
      (symbol) =>
        symbol.name === 'main' &&
        !symbol.receiverType &&
        symbol.typeParameters.length === 0 &&
        mayBeUnit(symbol.returnType),
    );
  return (
    candidates.find(({ parameters }) => parameters.length === 1 && isClass(parameters[0].type, 'kotlin.Array')) ??
    candidates.find(({ parameters, owner }) => parameters.length === 0 && !owner)
  );
}

/** The members of an object, or of a class's companion, which `@JvmStatic` can make an entry point. */
function staticMembersOf(declaration: ast.ClassDeclaration): ast.ClassMember[] {
  if (declaration.keyword.keyword === 'object') return declaration.members;
  return declaration.members.flatMap((member) =>
    member.kind === 'class' && hasModifier(member, 'companion') ? member.members : [],
  );
}

/** The result of `fun main() = runBlocking { }` is not known. Running it names what is missing. */
function mayBeUnit(type: Type): boolean {
  return isUnit(type) || (type.kind === 'error' && type.unsupported);
}
