/** One scope cannot declare the same thing twice. */
import { ownMembers } from '../../symbols/members';
import { addByName } from '../../symbols/scope';
import { classBehind } from '../../symbols/type-alias';
import type * as ast from '../../syntax/ast';
import { printSignature } from '../../types/print';
import type { CallableSymbol, KotlinSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { CheckContext, Rule } from '../rule';
import { forClasses, nameSpan } from './declared';
import { areIndistinguishable } from './overloadability';

type Named = Exclude<KotlinSymbol, TypeParameterSymbol>;
type NameHolder = { name?: ast.Identifier };
type Level = 'file' | 'class' | 'block';

/** Beyond this many declarations of one name, each is compared only with its neighbours. */
const MAX_RIVALS = 200;

function callablesOf(symbol: Named): readonly CallableSymbol[] {
  if (symbol.kind === 'function' || symbol.kind === 'variable') return [symbol];
  const target = classBehind(symbol);
  return target && target.classKind !== 'object' ? target.constructors : [];
}

function checkOverloads(a: Named, b: Named, { reporter }: CheckContext): void {
  for (const callable of callablesOf(a)) {
    if (!callablesOf(b).some((other) => other !== callable && areIndistinguishable(callable, other))) continue;
    const code = callable.kind === 'function' ? 'CONFLICTING_OVERLOADS' : 'REDECLARATION';
    const message =
      callable.kind === 'function'
        ? `No call could tell \`${printSignature(callable)}\` from another \`${a.name}\` here: they take the same parameters.`
        : `\`${a.name}\` is declared more than once here.`;
    reporter.error(code, nameSpan(a.kind === 'typeAlias' ? a : callable), message);
  }
}

function checkPair(a: Named, b: Named, level: Level, context: CheckContext): void {
  const classifiers = [a, b].filter(({ kind }) => kind === 'class' || kind === 'typeAlias').length;
  const hasValue = [a, b].some((symbol) => symbol.kind === 'variable' && !symbol.receiverType);
  if (classifiers === 2 || (classifiers === 1 && hasValue)) {
    const code = classifiers === 2 && level === 'file' ? 'CLASSIFIER_REDECLARATION' : 'REDECLARATION';
    context.reporter.error(code, nameSpan(a), `\`${a.name}\` is declared more than once here.`);
  }
  if (classifiers < 2 || level === 'block') checkOverloads(a, b, context);
}

function checkScope(symbols: readonly (KotlinSymbol | undefined)[], level: Level, context: CheckContext): void {
  if (symbols.length < 2) return;
  const byName = new Map<string, Named[]>();
  for (const symbol of symbols) {
    if (symbol && symbol.kind !== 'typeParameter' && symbol.name !== '' && symbol.name !== '_')
      addByName(byName, symbol);
  }
  for (const group of byName.values()) {
    if (group.length < 2) continue;
    group.forEach((a, index) => {
      const before = context.reporter.findings.length;
      for (const b of group.slice(Math.max(0, index - MAX_RIVALS), index + MAX_RIVALS)) {
        if (a !== b) checkPair(a, b, level, context);
        if (a.kind === b.kind && context.reporter.findings.length > before && group.length > MAX_RIVALS) break;
      }
    });
  }
}

function checkNames(holders: readonly NameHolder[], { reporter }: CheckContext, code = 'REDECLARATION'): void {
  if (holders.length < 2) return;
  const first = new Map<string, ast.Identifier>();
  for (const { name } of holders) {
    if (!name || name.text === '' || name.text === '_') continue;
    const earlier = first.get(name.text);
    if (!earlier) first.set(name.text, name);
    else
      for (const at of [earlier, name]) reporter.error(code, at, `\`${name.text}\` is declared more than once here.`);
  }
}

function checkLists(node: Partial<ast.Generic> & { parameters?: ast.Parameter[] }, context: CheckContext): void {
  const { typeParameters, parameters } = node;
  if (typeParameters) checkNames(typeParameters, context);
  if (!parameters) return;
  const hasParts = parameters.some(({ destructuring }) => destructuring);
  checkNames(
    hasParts ? parameters.flatMap<NameHolder>((whole) => whole.destructuring ?? [whole]) : parameters,
    context,
  );
}

function symbolsOf(nodes: readonly ast.Node[], { semantics }: CheckContext): (KotlinSymbol | undefined)[] {
  const symbols: (KotlinSymbol | undefined)[] = [];
  for (const node of nodes) {
    if (node.kind === 'destructuring') symbols.push(...node.entries.map((entry) => semantics.symbols.get(entry)));
    else if ('modifiers' in node) symbols.push(semantics.symbols.get(node));
  }
  return symbols;
}

export const redeclarations: Rule = {
  ...forClasses((symbol, context) => {
    const { declaration } = symbol;
    checkLists(declaration, context);
    if (symbol.nested.size > 0 || ownMembers(symbol).length > symbol.members.size) {
      const nested = declaration.members.filter(({ kind }) => kind === 'class' || kind === 'typeAlias');
      const members = ownMembers(symbol).filter((member) => member.declaration || !member.static);
      checkScope([...members, ...symbolsOf(nested, context)], 'class', context);
    }
    checkScope(symbol.constructors, 'class', context);
    for (const { name } of declaration.enumEntries.filter((entry) => ['name', 'ordinal'].includes(entry.name.text))) {
      for (const at of [name, declaration.name])
        context.reporter.error('REDECLARATION', at, `Every enum already has a \`${name.text}\`.`);
    }
  }),
  file: (node, context) => checkScope(symbolsOf(node.declarations, context), 'file', context),
  block({ statements }, context) {
    if (statements.length > 1 || statements[0]?.kind === 'destructuring')
      checkScope(symbolsOf(statements, context), 'block', context);
  },
  function: checkLists,
  property: checkLists,
  constructor: checkLists,
  lambda: checkLists,
  typeAlias: checkLists,
  for: ({ variable }, context) => checkLists({ parameters: [variable] }, context),
  functionType: ({ parameters }, context) =>
    checkNames(parameters, context, 'DUPLICATE_PARAMETER_NAME_IN_FUNCTION_TYPE'),
};
