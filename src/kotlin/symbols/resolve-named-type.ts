/** Types written as a name: finding the classifier and matching arguments to its parameters. */
import type * as ast from '../syntax/ast';
import { NONE } from '../syntax/lists';
import type { ClassSymbol, ClassifierSymbol, TypeAliasSymbol } from '../types/symbol';
import { ERROR_TYPE, UNSUPPORTED_TYPE, classType, type ErrorType, type Type, type TypeArgument } from '../types/type';
import { findClassifier, reportUnresolved } from './classifiers';
import { dotted } from './imports';
import { resolveTypeArgument } from './resolve-type';
import { isClassifier, type Scope } from './scope';
import { asSuperclass } from './supertypes';
import { classBehind, expandAlias } from './type-alias';
import { isVisible, reportInvisible } from './visibility';

export function resolveNamedType(segments: readonly ast.TypeSegment[], scope: Scope): Type {
  const isBare = segments.length === 1 && !segments[0].args;
  const written = isBare
    ? NONE
    : segments.map((segment) => segment.args?.map((argument) => resolveTypeArgument(argument, scope)));
  const symbol = resolveClassifier(segments, scope);
  if (symbol.kind === 'error') return symbol;
  const { reporter } = scope.unit;
  const last = segments[segments.length - 1];
  if (symbol.kind === 'typeParameter') {
    if (!last.args) return symbol.type;
    reporter.error(
      'TYPE_ARGUMENTS_NOT_ALLOWED',
      last,
      `The type parameter \`${symbol.name}\` takes no type arguments.`,
    );
    return ERROR_TYPE;
  }
  if (isBare && symbol.kind === 'class' && symbol.typeParameters.length === 0) return symbol.type;
  const args = matchArguments(symbol, segments, written, scope);
  if (!args) return ERROR_TYPE;
  return symbol.kind === 'class' ? classType(symbol, args) : expandAlias(symbol, args);
}

/** The classifier that a dotted name leads to, whatever its arguments. */
export function resolveClassifier(segments: readonly ast.TypeSegment[], scope: Scope): ClassifierSymbol | ErrorType {
  const { imports, reporter, bindings } = scope.unit;
  const first = segments[0];
  let symbol = findClassifier(first.name.text, scope);
  let index = 0;
  if (
    !symbol &&
    segments.length > 1 &&
    (imports.hasPackage(first.name.text) || imports.mayExistIn('', first.name.text))
  ) {
    let packageName = first.name.text;
    for (index = 1; ; index++) {
      const { name } = segments[index];
      symbol = imports.inPackage(packageName, name.text).find(isClassifier);
      if (symbol) break;
      const isLast = index === segments.length - 1;
      if (isLast && !imports.mayExistIn(packageName, name.text)) return missingMember(name, packageName, scope);
      if (isLast) {
        reporter.unsupported({ start: first.start, end: name.end }, `\`${dotted(segments.map((s) => s.name))}\``);
        return UNSUPPORTED_TYPE;
      }
      packageName += `.${name.text}`;
    }
  }
  if (!symbol) return reportUnresolved(first.name, scope, `There is no type named \`${first.name.text}\` here.`);
  for (;;) {
    const { name } = segments[index];
    bindings.typeNames.set(name, symbol);
    if (symbol.kind !== 'typeParameter' && !isVisible(symbol, scope)) reportInvisible(symbol, name, scope);
    if (++index === segments.length) return symbol;
    const next = segments[index].name;
    const nested: ClassifierSymbol | undefined = symbol.kind === 'class' ? symbol.nested.get(next.text) : undefined;
    if (!nested) return missingMember(next, symbol, scope);
    symbol = nested;
  }
}

function missingMember(name: ast.Identifier, parent: ClassifierSymbol | string, scope: Scope): ErrorType {
  const { reporter } = scope.unit;
  const owner = typeof parent === 'string' || parent.kind === 'typeParameter' ? undefined : classBehind(parent);
  if (owner?.enumEntries.some((entry) => entry.name === name.text)) {
    reporter.error('ENUM_ENTRY_AS_TYPE', name, `\`${name.text}\` is a value of \`${owner.name}\`, not a type.`);
  } else if (owner?.source.origin === 'java') {
    reporter.unsupported(name, `\`${owner.qualifiedName}.${name.text}\``);
    return UNSUPPORTED_TYPE;
  } else {
    const parentName = typeof parent === 'string' ? parent : parent.name;
    reporter.error('UNRESOLVED_REFERENCE', name, `\`${parentName}\` has no type named \`${name.text}\`.`);
  }
  return ERROR_TYPE;
}

/** An inner class takes its outer class's arguments from the qualifier, or else from the class that we are in. */
function matchArguments(
  symbol: ClassSymbol | TypeAliasSymbol,
  segments: readonly ast.TypeSegment[],
  written: readonly (TypeArgument[] | undefined)[],
  scope: Scope,
): TypeArgument[] | undefined {
  const [first] = written;
  const isTopLevel = segments.length === 1 && !symbol.owner;
  if (isTopLevel && first?.length === symbol.typeParameters.length && first.length === ownTypeParameterCount(symbol))
    return first;
  const { reporter } = scope.unit;
  const args: TypeArgument[] = [];
  let current = symbol;
  let index = segments.length - 1;
  for (;;) {
    const count = ownTypeParameterCount(current);
    const given = written[index] ?? [];
    if (given.length !== count) {
      reporter.error(
        'WRONG_NUMBER_OF_TYPE_ARGUMENTS',
        segments[index],
        wrongCountMessage(current.name, count, given.length),
      );
      return undefined;
    }
    args.push(...given);
    if (!current.owner || !current.has('inner') || index === 0) break;
    current = current.owner;
    index--;
  }
  const stray = segments.slice(0, index).find((segment) => segment.args);
  if (stray) {
    const message = `\`${current.name}\` is not an inner class, so it does not take the type arguments of \`${stray.name.text}\`.`;
    reporter.error('TYPE_ARGUMENTS_FOR_OUTER_CLASS_WHEN_NESTED_REFERENCED', stray, message);
    return undefined;
  }
  if (current.kind !== 'class' || args.length === symbol.typeParameters.length) return args;
  const outer = implicitOuterArguments(current, scope);
  if (outer) return [...args, ...outer];
  const message = `\`${current.name}\` is an inner class, so its type needs the type arguments of \`${current.owner?.name}\`.`;
  reporter.error('OUTER_CLASS_ARGUMENTS_REQUIRED', segments[0], message);
  return undefined;
}

function implicitOuterArguments(symbol: ClassSymbol, scope: Scope): readonly TypeArgument[] | undefined {
  const { owner } = symbol;
  if (!owner) return symbol.type.args.slice(symbol.ownTypeParameters.length);
  let reachable = true;
  for (const around of scope.enclosingClasses()) {
    if (around === owner) return reachable ? owner.type.args : undefined;
    const inherited = reachable ? asSuperclass(around, owner) : undefined;
    if (inherited) return inherited.args;
    if (around.owner && !around.has('inner')) reachable = false;
  }
  return undefined;
}

export function wrongCountMessage(name: string, expected: number, given: number): string {
  const takes =
    expected === 0 ? 'no type arguments' : expected === 1 ? 'one type argument' : `${expected} type arguments`;
  return `\`${name}\` takes ${takes}, but ${given === 0 ? 'none is' : given === 1 ? 'one is' : `${given} are`} given.`;
}

/** How many type arguments are written after the classifier's own name. */
export function ownTypeParameterCount(symbol: ClassifierSymbol): number {
  if (symbol.kind === 'typeParameter') return 0;
  return (symbol.kind === 'class' ? symbol.ownTypeParameters : symbol.typeParameters).length;
}
