/** A signature may only mention classes that everyone who sees it can see. */
import type { Semantics } from '../../infer/semantics';
import type * as ast from '../../syntax/ast';
import { isSubclass } from '../../types/hierarchy';
import { remembered } from '../../types/remembered';
import { containsType } from '../../types/structure';
import {
  isConstructor,
  type CallableSymbol,
  type ClassSymbol,
  type TypeAliasSymbol,
  type TypeParameterSymbol,
} from '../../types/symbol';
import type { Type } from '../../types/type';
import type { CheckContext, Rule } from '../rule';
import { boundRefs, forCallables, forClasses, nameSpan, writtenSupertypes } from './declared';

type Declaration = CallableSymbol | ClassSymbol | TypeAliasSymbol;

/** From the widest to the narrowest. Being protected is a separate limit. */
const SCOPES = ['public', 'internal', 'privateInFile', 'privateInClass'] as const;

interface Audience {
  scope: number;
  /** The classes whose subclasses alone can see it. */
  guards: ClassSymbol[];
}

function audienceOf(symbol: Declaration | undefined): Audience {
  if (!symbol) return { scope: 0, guards: [] };
  const { owner, visibility } = symbol;
  const { scope, guards } = audienceOf(owner);
  const isSealedConstructor = isConstructor(symbol) && owner?.modality === 'sealed';
  const hidden =
    visibility === 'local' ||
    (symbol.kind === 'class' && symbol.local) ||
    isSealedConstructor ||
    (visibility === 'private' && owner);
  const own = hidden
    ? 'privateInClass'
    : visibility === 'private'
      ? 'privateInFile'
      : visibility === 'internal'
        ? visibility
        : 'public';
  return {
    scope: Math.max(scope, SCOPES.indexOf(own)),
    guards: visibility === 'protected' && owner ? [...guards, owner] : guards,
  };
}

function isSeenByAll(type: ClassSymbol, symbol: Declaration): boolean {
  if (type.source.origin !== 'user' || type.local || (!type.owner && type.visibility === 'public')) return true;
  const { scope, guards } = audienceOf(type);
  if (scope === 0 && guards.length === 0) return true;
  const viewers = audienceOf(symbol);
  if (scope > viewers.scope) return false;
  const isPrivate = viewers.scope >= SCOPES.indexOf('privateInFile');
  return isPrivate || guards.every((guard) => viewers.guards.some((own) => isSubclass(own, guard)));
}

function checker(symbol: Declaration, { reporter }: CheckContext): (code: string, type: Type, at: ast.Span) => void {
  return (code, type, at) =>
    void containsType(type, (part) => {
      if (part.kind !== 'class' || isSeenByAll(part.symbol, symbol)) return false;
      reporter.error(
        code,
        at,
        `\`${symbol.name}\` is visible in more places than \`${part.symbol.name}\`, so it cannot mention that type.`,
      );
      return true;
    });
}

function checkBounds(symbol: Declaration, parameters: readonly TypeParameterSymbol[], context: CheckContext): void {
  for (const parameter of parameters) {
    boundRefs(parameter).forEach((ref, i) =>
      checker(symbol, context)('EXPOSED_TYPE_PARAMETER_BOUND', parameter.bounds[i], ref),
    );
  }
}

function checkCallable(symbol: CallableSymbol, context: CheckContext): void {
  const node = symbol.declaration;
  const isLocal = !symbol.owner && symbol.visibility === 'local';
  if (isLocal || (node?.kind !== 'function' && node?.kind !== 'property')) return;
  const check = checker(symbol, context);
  checkBounds(symbol, symbol.typeParameters, context);
  if (symbol.receiverType && node.receiver) check('EXPOSED_RECEIVER_TYPE', symbol.receiverType, node.receiver);
  if (symbol.kind === 'variable') return check('EXPOSED_PROPERTY_TYPE', symbol.type, node.name);
  check('EXPOSED_FUNCTION_RETURN_TYPE', symbol.returnType, node.name);
  for (const { type, declaration } of symbol.parameters)
    check('EXPOSED_PARAMETER_TYPE', type, declaration ?? node.name);
}

function checkClass(symbol: ClassSymbol, context: CheckContext): void {
  checkBounds(symbol, symbol.ownTypeParameters, context);
  const isInterface = symbol.classKind === 'interface';
  for (const { entry, type } of writtenSupertypes(symbol)) {
    if (type.kind !== 'class' || (type.symbol.classKind === 'interface') !== isInterface) continue;
    checker(symbol, context)(isInterface ? 'EXPOSED_SUPER_INTERFACE' : 'EXPOSED_SUPER_CLASS', type, entry.type);
  }
  for (const constructor of symbol.constructors) {
    for (const { type, declaration } of constructor.parameters) {
      if (declaration?.kind !== 'parameter') continue;
      const before = context.reporter.findings.length;
      checker(constructor, context)('EXPOSED_PARAMETER_TYPE', type, declaration);
      const property =
        context.reporter.findings.length === before && context.semantics.constructorProperties.get(declaration);
      if (property) checker(property, context)('EXPOSED_PROPERTY_TYPE_IN_CONSTRUCTOR_ERROR', type, nameSpan(property));
    }
  }
}

/** Most files have no class to hide. */
const hidesClasses = remembered(({ classes }: Semantics): boolean =>
  classes.some(({ local, visibility }) => !local && visibility !== 'public'),
);

export const exposedVisibility: Rule = {
  ...forCallables((symbol, context) => {
    if (hidesClasses(context.semantics)) checkCallable(symbol, context);
  }),
  ...forClasses((symbol, context) => {
    if (hidesClasses(context.semantics) && !symbol.local) checkClass(symbol, context);
  }),
  typeAlias(node, context) {
    const symbol = context.semantics.symbols.get(node);
    if (symbol?.kind === 'typeAlias')
      checker(symbol, context)('EXPOSED_TYPEALIAS_EXPANDED_TYPE', symbol.expansion, node.name);
  },
};
