/** Declarations that Kotlin tells apart may still erase to the same JVM method. */
import type { ResolvedFile } from '../../infer/resolved-file';
import { classMembers, overriddenBy, overrides, ownMembers } from '../../symbols/members';
import { ancestorsOf } from '../../types/hierarchy';
import { printSignature } from '../../types/print';
import { remembered } from '../../types/remembered';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import { classHeader, describeClass } from './declared';
import { inheritsOnlyFromAny } from './inherited-slots';
import { jvmMethodsOf, jvmNamesOf, quoteMethod, type JvmMethod } from './jvm-erasure';

/** The final methods of `java.lang.Object`, which `Any` does not show. */
const OBJECT_METHODS = new Set([
  'notify(): void',
  'notifyAll(): void',
  'wait(): void',
  'wait(long): void',
  'wait(long, int): void',
  'getClass(): java.lang.Class',
]);
const OBJECT_NAMES = new Set(Array.from(OBJECT_METHODS, (key) => key.slice(0, key.indexOf('('))));

function groupByKey(methods: readonly JvmMethod[]): Map<string, JvmMethod[]> {
  const groups = new Map<string, JvmMethod[]>();
  for (const method of methods) {
    const group = groups.get(method.key);
    if (group) group.push(method);
    else groups.set(method.key, [method]);
  }
  return groups;
}

function checkDeclared(methods: readonly JvmMethod[], { reporter }: ResolvedFile): void {
  for (const group of groupByKey(methods).values()) {
    for (const method of group.length > 1 ? group : []) {
      const other = group[0] === method ? group[1] : group[0];
      const advice = method.key.startsWith('<init>')
        ? 'Replace one by a factory function.'
        : 'Rename one, or give it a `@JvmName`.';
      const message = `The JVM sees no type arguments or nullability, so this and \`${printSignature(other.symbol)}\` are both ${quoteMethod(method)}. ${advice}`;
      reporter.error('CONFLICTING_JVM_DECLARATIONS', method.at, message);
    }
  }
}

/** The declarations that share the name of a method with another, or with one of `Object`'s. No others can clash. */
function withSharedNames(symbols: readonly CallableSymbol[]): CallableSymbol[] {
  const counts = new Map<string, number>();
  for (const symbol of symbols) for (const name of jvmNamesOf(symbol)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const isShared = (name: string): boolean => counts.get(name) !== 1 || OBJECT_NAMES.has(name);
  return symbols.filter((symbol) => jvmNamesOf(symbol).some(isShared));
}

const inheritableMembers = remembered((symbol: ClassSymbol) =>
  ownMembers(symbol).filter((member) => !member.static && !member.has('private')),
);

/** The methods that the member adds to those of its class's supertypes. */
const newMethodsOf = remembered((member: CallableSymbol): readonly JvmMethod[] =>
  jvmMethodsOf(member).filter(
    ({ key }) =>
      !member.has('override') ||
      !overriddenBy(member).some((base) => jvmMethodsOf(base.symbol).some((each) => each.key === key)),
  ),
);

/** Whether one member of the class stands for both declarations. */
function areOneMember(symbol: ClassSymbol, a: CallableSymbol, b: CallableSymbol): boolean {
  if (a.name !== b.name || a.kind !== b.kind) return false;
  return classMembers(symbol, a.name).some((member) =>
    [a, b].every((base) =>
      (member.alike ?? [member]).some((each) => each.symbol === base || overrides(each.symbol, base)),
    ),
  );
}

function checkInherited(
  symbol: ClassSymbol,
  own: readonly JvmMethod[],
  offered: readonly JvmMethod[],
  { reporter }: ResolvedFile,
): void {
  const inherited = groupByKey(offered);
  for (const [method, ...clashing] of groupByKey(own).values()) {
    const base = inherited.get(method.key)?.find((each) => !areOneMember(symbol, method.symbol, each.symbol));
    inherited.delete(method.key);
    if (clashing.length > 0 || (!base && !OBJECT_METHODS.has(method.key))) continue;
    const rival = base
      ? `\`${printSignature(base.symbol)}\` of \`${base.symbol.owner?.name}\``
      : 'a method of `java.lang.Object`';
    reporter.error(
      'ACCIDENTAL_OVERRIDE',
      method.at,
      `On the JVM this is ${quoteMethod(method)}, which would override ${rival} by accident.`,
    );
  }
  for (const [first, ...others] of inherited.values()) {
    const involvesUser = (other: JvmMethod): boolean =>
      [first, other].some((method) => method.symbol.source.origin === 'user');
    const other = others.find((each) => involvesUser(each) && !areOneMember(symbol, first.symbol, each.symbol));
    if (!other) continue;
    const message = `${describeClass(symbol)} inherits \`${printSignature(first.symbol)}\` and \`${printSignature(other.symbol)}\`, which on the JVM are both ${quoteMethod(first)}.`;
    reporter.error('CONFLICTING_INHERITED_JVM_DECLARATIONS', classHeader(symbol), message);
  }
}

function checkClass(symbol: ClassSymbol, file: ResolvedFile): void {
  if (symbol.constructors.length > 1) checkDeclared(symbol.constructors.flatMap(jvmMethodsOf), file);
  const members = ownMembers(symbol).slice();
  for (const ancestor of ancestorsOf(symbol).keys())
    if (ancestor !== symbol) members.push(...inheritableMembers(ancestor));
  const suspects = withSharedNames(members);
  if (suspects.length === 0) return;
  const own = suspects.filter(({ owner }) => owner === symbol).flatMap(jvmMethodsOf);
  checkDeclared(own, file);
  if (inheritsOnlyFromAny(symbol) && !own.some(({ key }) => OBJECT_METHODS.has(key))) return;
  checkInherited(symbol, own, suspects.filter(({ owner }) => owner !== symbol).flatMap(newMethodsOf), file);
}

/** kotlinc finds these while generating code, which it does only for a file without other errors. */
export function checkJvmSignatures(file: ResolvedFile): void {
  const { tree, semantics, reporter } = file;
  if (reporter.findings.some(({ severity }) => severity === 'error' || severity === 'unsupported')) return;
  const topLevel = tree.declarations
    .map((node) => semantics.symbols.get(node))
    .filter((symbol) => symbol?.kind === 'function' || symbol?.kind === 'variable');
  checkDeclared(withSharedNames(topLevel).flatMap(jvmMethodsOf), file);
  for (const symbol of semantics.classes) checkClass(symbol, file);
}
