/** Gives a candidate its type variables, with their declared bounds and any arguments that are written. */
import { DeclaredFunction } from '../../symbols/callables';
import { wrongCountMessage } from '../../symbols/resolve-named-type';
import { isNullableAny } from '../../types/builtins';
import { captureArguments } from '../../types/capture';
import { isMarkedNullable, mayBeNull, platformType } from '../../types/nullability';
import { Memo } from '../../types/remembered';
import { sameHead, someOccurrence } from '../../types/structure';
import { classSubstitution, substitute } from '../../types/substitution';
import { isConstructor, type CallableSymbol, type TypeParameterSymbol } from '../../types/symbol';
import { type Type, type Variance } from '../../types/type';
import { Applicability, type Candidate } from './candidate';
import type { CallSite } from './site';

export function instantiate(candidate: Candidate): void {
  const { site, target, typeParameters } = candidate;
  let written = site.typeArguments;
  if (written && written.length !== typeParameters.length) {
    const refs = site.typeArgumentRefs;
    const at = refs?.length ? { start: refs[0].start, end: refs[refs.length - 1].end } : site.at;
    const message = wrongCountMessage(site.name, typeParameters.length, written.length);
    candidate.failWith(Applicability.Inapplicable, 'WRONG_NUMBER_OF_TYPE_ARGUMENTS', at, message);
    written = written.slice(0, typeParameters.length);
  }
  if (typeParameters.length > 0 || target.alias) declareVariables(candidate, written);
}

function declareVariables(candidate: Candidate, written: CallSite['typeArguments']): void {
  const { site, symbol, target, typeParameters } = candidate;
  const substitution =
    target.substitution.size > 0 ? new Map(target.substitution) : new Map<TypeParameterSymbol, Type>();
  const variables = typeParameters.map((parameter) =>
    candidate.newVariable(parameter.name, parameter, isPinned(parameter, symbol)),
  );
  const fromJava = symbol.source.origin === 'java' && symbol.kind === 'function' && symbol.functionKind === 'function';
  const given = written?.map((type) => (type && fromJava ? platformType(type) : type));
  typeParameters.forEach((parameter, i) => substitution.set(parameter, variables[i]));
  const expansion = target.alias?.expansion;
  if (expansion?.kind === 'class') {
    const constructs = isConstructor(symbol);
    if (constructs && expansion.args.some(({ variance }) => variance !== 'invariant')) {
      const message = `\`${site.name}\` stands for a type with a projection, and a constructor needs exact type arguments.`;
      candidate.failWith(
        Applicability.Resolved,
        'CONSTRUCTOR_OR_SUPERTYPE_ON_TYPEALIAS_WITH_TYPE_PROJECTION_ERROR',
        site.at,
        message,
      );
    }
    const expanded = substitute(expansion, substitution);
    for (const [parameter, type] of classSubstitution(constructs ? captureArguments(expanded) : expanded))
      substitution.set(parameter, type);
  }
  candidate.substitution = substitution;
  candidate.typeArguments = symbol.typeParameters.map(
    (parameter) => substitution.get(parameter) ?? parameter.bounds[0],
  );

  let consistent = true;
  const requireBounds = (parameter: TypeParameterSymbol, argument: Type): void => {
    for (const bound of parameter.bounds) {
      if (isNullableAny(bound)) continue;
      consistent =
        candidate.solver.add(argument, substitute(bound, substitution), { origin: 'declaredBound' }) && consistent;
    }
  };
  symbol.typeParameters.forEach((parameter, i) => requireBounds(parameter, candidate.typeArguments[i]));
  const outer = target.alias && symbol.owner?.owner;
  if (outer && target.dispatch)
    consistent &&= candidate.solver.add(target.dispatch.type, candidate.seen(outer.type), { origin: 'receiver' });
  given?.forEach((type, i) => {
    if (type && (type.kind !== 'error' || type.unsupported))
      consistent = candidate.solver.addEqual(variables[i], type, { origin: 'explicit' }) && consistent;
  });
  candidate.contradictory = !consistent || !!given?.some((type) => type?.kind === 'error' && !type.unsupported);
}

const pinned = new Memo<TypeParameterSymbol, boolean>();

function isPinned(parameter: TypeParameterSymbol, symbol: CallableSymbol): boolean {
  if (symbol instanceof DeclaredFunction && !symbol.writtenType) return false;
  let found = pinned.get(parameter);
  if (found === undefined) {
    const result = symbol.kind === 'function' ? symbol.returnType : symbol.type;
    const isAgainstIt = (leaf: Type, position: Variance): boolean =>
      position !== 'out' && sameHead(leaf, parameter.type) && !isMarkedNullable(leaf);
    pinned.set(parameter, (found = mayBeNull(parameter.type) && someOccurrence(result, 'out', isAgainstIt)));
  }
  return found;
}
