/** Constructors, and the calls by which they and enum entries reach other constructors. */
import type { DeclaredClass } from '../../symbols/class';
import { resolveType } from '../../symbols/resolve-type';
import type { Scope } from '../../symbols/scope';
import type * as ast from '../../syntax/ast';
import { unitType } from '../../types/builtins';
import { classBoundsOf, isSubclass } from '../../types/hierarchy';
import { classSubstitution } from '../../types/substitution';
import type { FunctionSymbol } from '../../types/symbol';
import { ERROR_TYPE, UNSUPPORTED_TYPE, lowerBound, type ClassType, type Type } from '../../types/type';
import type { Body } from '../body';
import { chooseAmong } from '../calls/choose';
import { abandonArguments, commit, recordingAt } from '../calls/commit';
import type { CallSite } from '../calls/site';
import { implicitReceivers } from '../calls/tower';
import { checkExpected } from '../expressions/expected';
import { resolveValue } from '../expressions/expression';
import { resolveArguments } from '../expressions/invocation';
import { VALUE, type Operand } from '../operand';
import { resolveAnnotations } from './annotations';
import { continueAfter, startBody } from './enclosing';
import { resolveCode, resolveParameters } from './functions';

function headerScope(owner: DeclaredClass): Scope {
  return owner.constructorScope.withReceiver(owner.receiver, 'unbuilt');
}

/** The primary constructor's parameters, and the supertype list, which sees them. */
export function resolveHeader(owner: DeclaredClass): void {
  const { declaration } = owner;
  if (!declaration.primaryConstructor && declaration.supertypes.length === 0) return;
  const body = startBody(owner, headerScope(owner), declaration);
  if (declaration.primaryConstructor) {
    resolveAnnotations(body, declaration.primaryConstructor.annotations);
    resolveParameters(body, owner.constructors[0].parameters);
  }
  for (const entry of declaration.supertypes) {
    const type = resolveType(entry.type, body.scope);
    const hasPrimary =
      !owner.constructors.some(({ declaration: written }) => written?.kind === 'constructor' && !written.primary) ||
      !!declaration.primaryConstructor;
    const mustCall =
      hasPrimary &&
      type.kind === 'class' &&
      type.symbol.classKind === 'class' &&
      !entry.delegate &&
      isSubclass(owner, type.symbol) &&
      type.symbol !== owner;
    if ((entry.args || mustCall) && owner.classKind !== 'interface')
      callConstructor(body, entry, type, entry.args ?? [], entry.type);
    if (entry.delegate)
      checkExpected(body, resolveValue(body, entry.delegate, type), type, {
        role: 'other',
        ref: entry.type,
        subject: 'by',
      });
  }
  continueAfter(owner, body.flow);
}

export function resolveSecondaryConstructor(
  owner: DeclaredClass,
  symbol: FunctionSymbol,
  declaration: ast.ConstructorDeclaration,
): void {
  const body = startBody(owner, headerScope(owner).child(symbol), declaration);
  resolveAnnotations(body, declaration.annotations);
  resolveParameters(body, symbol.parameters);
  const { delegation } = declaration;
  const superclass = owner.supertypes.find((type) => type.symbol.classKind !== 'interface');
  if (delegation) {
    const type = delegation.target === 'this' ? owner.type : owner.classKind === 'enum' ? undefined : superclass;
    callConstructor(body, delegation, type ?? ERROR_TYPE, delegation.args, delegation);
  } else if (superclass && !owner.declaration.primaryConstructor && owner.classKind !== 'enum') {
    if (!callConstructor(body, declaration, superclass, [], declaration, true)) {
      const message = `\`${superclass.symbol.name}\` has no constructor without arguments, so call one with \`: super(…)\`.`;
      body.reporter.error('EXPLICIT_DELEGATION_CALL_REQUIRED', declaration, message);
    }
  }
  body.scope = owner.memberScope.withNames(symbol.parameters, symbol);
  resolveCode(body, declaration.body, { parent: body.frame, node: declaration, symbol, returnType: unitType() });
}

export function resolveEnumEntryCall(owner: DeclaredClass, entry: ast.EnumEntry): void {
  const body = startBody(owner, owner.staticScope, entry);
  resolveAnnotations(body, entry.annotations);
  callConstructor(body, entry, owner.type, entry.args ?? [], entry.name);
}

/** Gives whether a constructor fits. */
function callConstructor(
  body: Body,
  node: ast.Node,
  written: Type,
  args: readonly ast.Argument[],
  at: ast.Span,
  quiet = false,
): boolean {
  const type = lowerBound(written);
  const name = type.kind === 'class' ? type.symbol.name : '';
  const site: CallSite = {
    kind: 'function',
    name,
    at,
    span: node,
    viaSuper: true,
    typeArguments:
      type.kind === 'class'
        ? type.symbol.ownTypeParameters.map((_, i) => type.args[i].type ?? UNSUPPORTED_TYPE)
        : undefined,
    args: resolveArguments(body, args, name),
  };
  if (type.kind !== 'class' || type.symbol.constructors.length === 0 || type.symbol.classKind === 'object') {
    if (type.kind === 'class' && type.symbol.classKind === 'interface') {
      body.reporter.error(
        'NO_CONSTRUCTOR',
        node,
        `\`${name}\` is an interface, so it has no constructor to call. Remove the parentheses.`,
      );
    }
    if (type.kind === 'class' && type.symbol.classKind === 'object' && node.kind === 'supertypeEntry' && node.args)
      body.reporter.followOnError(
        'UNRESOLVED_REFERENCE',
        at,
        `\`${name}\` is an object, so it has no constructor to call.`,
      );
    abandonArguments(body, site, undefined, type === UNSUPPORTED_TYPE);
    return true;
  }
  const { symbol } = type;
  const dispatch = symbol.has('inner') ? outerInstance(body, type) : undefined;
  if (symbol.has('inner') && !dispatch && !quiet && !symbol.owner?.local) {
    const message = `\`${name}\` is an inner class, so its constructor needs an instance of \`${symbol.owner?.name}\`, and there is none here.`;
    body.reporter.error('INNER_CLASS_CONSTRUCTOR_NO_RECEIVER', at, message);
  }
  const targets = symbol.constructors.map((constructor) => ({
    symbol: constructor,
    substitution: classSubstitution(type),
    dispatch,
  }));
  const choice = chooseAmong(body, site, targets);
  commit(body, site, choice, VALUE, { record: recordingAt(body, node).record, quiet });
  return choice.successful;
}

function outerInstance(body: Body, { symbol: { owner } }: ClassType): Operand | undefined {
  return implicitReceivers(body).find(
    ({ type }) => owner && classBoundsOf(type).some((bound) => isSubclass(bound.symbol, owner)),
  );
}
