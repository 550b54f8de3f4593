/** From an error to the step that it forbids, with classes in place of every unknown. */
import type { ResolvedCall } from '../../infer/semantics';
import type { Finding } from '../../symbols/reporter';
import { pathAt } from '../../syntax/walk';
import { approximateUp } from '../../types/approximation';
import { isClass } from '../../types/builtins';
import { classBoundsOf, supertypesAs } from '../../types/hierarchy';
import { withNullability } from '../../types/nullability';
import { containsError, containsType, isLargerThan } from '../../types/structure';
import { mapArguments, substitute, type Substitution } from '../../types/substitution';
import { isSubtype } from '../../types/subtyping';
import type { CallableSymbol, ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import { effectiveVariance, lowerBound, type ClassType, type Type } from '../../types/type';
import { isOwn } from '../as-declared';
import { gapsBetween, type Gap } from '../variance-gaps';
import { UNKNOWNS, writable } from '../writable-type';
import { asClass, exactTypes, groundings, narrowerThan, pairsFor, withArgument, withExtras } from './choose-types';
import { firstOf } from './search';
import type { Stage } from './stage';

/** An object of type `real` comes to be used as a `view`. */
export type ForbiddenStep = {
  real: ClassType;
  view: ClassType;
  /** The member that the harm has to go through. */
  member?: CallableSymbol;
  /** The user's own type arguments cannot show the harm, so others stand in for them. */
  standsIn?: boolean;
} & (
  | { kind: 'position'; parameter: TypeParameterSymbol; supertype?: ClassType }
  | { kind: 'projection'; projected: ClassType; name: string | undefined }
  | { kind: 'mismatch' }
);

const MAX_GROUNDINGS = 4;
const MAX_TYPE_SIZE = 30;

export function* forbiddenSteps(stage: Stage, finding: Finding): Generator<ForbiddenStep> {
  const { cause } = finding;
  if (cause?.kind === 'position') return yield* againstPosition(stage, finding, cause.parameter, cause.member);
  if (cause?.kind !== 'mismatch' || [cause.actual, cause.expected].some((type) => isLargerThan(type, MAX_TYPE_SIZE)))
    return;
  const { calls, expectations } = stage.file.semantics;
  const expectation = expectations.findLast(({ expression }) => expression === cause.expression);
  const assignment = pathAt(stage.file.tree, cause.expression.start).findLast((node) => node.kind === 'assignment');
  const call = expectation?.call ?? (assignment?.value === cause.expression ? calls.get(assignment.target) : undefined);
  const projected = call && projectedReceiverOf(call);
  if (projected && isProjectedOut(finding, cause.expected))
    yield* throughProjection(stage, call, projected, cause.actual);
  else if (isVarianceMismatch(cause.actual, cause.expected)) yield* acrossMismatch(stage, cause.actual, cause.expected);
}

/** Whether the error is one that a counterexample is meant for. */
export function isAboutVariance({ code, cause }: Finding): boolean {
  if (code === 'MEMBER_PROJECTED_OUT' || cause?.kind === 'position') return true;
  return cause?.kind === 'mismatch' && isVarianceMismatch(cause.actual, cause.expected);
}

/** The classes agree, and so would the type arguments if they could vary in the right direction. */
function isVarianceMismatch(actual: Type, expected: Type): boolean {
  if (containsError(actual) || containsError(expected) || containsType(expected, isUnknown)) return false;
  const gaps = gapsBetween(actual, expected);
  return !gaps.every(isOnlyAboutNull) && gaps.every(({ needs, given }) => needs ?? isUnknown(lowerBound(given)));
}

/** A `List<Dog?>` is no `List<Dog>` because of the `null`s in it, whatever the variance. */
function isOnlyAboutNull({ parameter, given, wanted }: Gap): boolean {
  const variance = effectiveVariance(parameter.variance, wanted.variance);
  const [sub, sup] = variance === 'in' ? [wanted.type, given] : [given, wanted.type];
  return variance !== 'invariant' && isSubtype(sub, withNullability(sup, true));
}

const isUnknown = (type: Type): boolean => type.kind === 'captured';

function isProjectedOut({ code }: Finding, expected: Type): boolean {
  const isShut = (part: Type): boolean =>
    (part.kind === 'captured' && !part.capture.lowerBound) || isClass(part, 'kotlin.Nothing');
  return code === 'MEMBER_PROJECTED_OUT' || containsType(expected, isShut);
}

function* againstPosition(
  stage: Stage,
  finding: Finding,
  parameter: TypeParameterSymbol,
  member: CallableSymbol | undefined,
): Generator<ForbiddenStep> {
  const { tree, semantics } = stage.file;
  const path = pathAt(tree, finding.start);
  const declaration = path.findLast((node) => node.kind === 'class');
  const owner = member?.owner ?? (declaration && (semantics.symbols.get(declaration) as ClassSymbol | undefined));
  const entry = member ? undefined : path.findLast((node) => node.kind === 'supertypeEntry');
  const inherited = asClass(entry && semantics.typeRefs.get(entry.type));
  if (!owner || (!member && !inherited)) return;
  const earlier = withExtras(stage, owner.typeParameters.slice(0, owner.typeParameters.indexOf(parameter)), new Map());
  for (const { narrow, wide } of pairsFor(stage, parameter, earlier)) {
    const [from, to] = parameter.variance === 'out' ? [narrow, wide] : [wide, narrow];
    const real = withExtras(stage, owner.typeParameters, new Map([...earlier, [parameter, from]]));
    const view: Substitution = new Map([...real, [parameter, to]]);
    const supertype = inherited && substitute(inherited, view);
    yield {
      kind: 'position',
      parameter,
      member,
      supertype,
      real: substitute(owner.type, real),
      view: substitute(owner.type, view),
    };
  }
}

/** The receiver's type with its projections, or else the supertype of it that has them. */
function projectedReceiverOf({ dispatchReceiver, extensionReceiver, symbol }: ResolvedCall): ClassType | undefined {
  const receiver = (extensionReceiver ?? dispatchReceiver)?.type;
  if (!receiver) return undefined;
  const candidates = [...classBoundsOf(receiver), ...(symbol.owner ? supertypesAs(receiver, symbol.owner) : [])];
  return candidates
    .map((type) =>
      mapArguments({ ...type, nullable: false }, (argument) =>
        argument.type?.kind === 'captured' ? argument.type.capture.projection : argument,
      ),
    )
    .map((type) =>
      mapArguments(type, (argument) =>
        argument.type ? { variance: argument.variance, type: writable(argument.type) } : argument,
      ),
    )
    .find(({ args }) => args.some(({ variance }) => variance === 'out' || variance === 'star'));
}

function* throughProjection(
  stage: Stage,
  call: ResolvedCall,
  written: ClassType,
  actual: Type,
): Generator<ForbiddenStep> {
  const receiver = call.extensionReceiver ?? call.dispatchReceiver;
  const name =
    receiver?.kind === 'expression' && receiver.expression.kind === 'name' ? receiver.expression.name.text : undefined;
  const common = {
    kind: 'projection',
    name,
    member: call.extensionReceiver && !call.dispatchReceiver && isOwn(call.symbol) ? undefined : call.symbol,
  } as const;
  for (const standsIn of [false, true]) {
    for (const grounding of firstOf(groundings(stage, [written, writable(actual)]), MAX_GROUNDINGS)) {
      const projected = substitute(written, grounding);
      stage.suspect = standsIn ? undefined : asClass(substitute(writable(actual), grounding));
      const [exact] = exactTypes(stage, projected);
      for (const [i, { variance, type }] of projected.args.entries()) {
        if (variance !== 'out' && variance !== 'star') continue;
        const top = standsIn ? undefined : asClass(type);
        const pairs = top
          ? narrowerThan(stage, top).map((narrow) => ({ narrow, wide: top }))
          : pairsFor(stage, projected.symbol.typeParameters[i], new Map());
        for (const { narrow, wide } of pairs) {
          const args = type && !top ? projected.args.with(i, { variance: 'out', type: wide }) : projected.args;
          yield {
            ...common,
            standsIn: args !== projected.args,
            projected: { ...projected, args },
            real: withArgument(exact, i, narrow),
            view: withArgument(exact, i, wide),
          };
        }
      }
    }
  }
}

function* acrossMismatch(stage: Stage, actual: Type, expected: Type): Generator<ForbiddenStep> {
  const target = asClass(writable(expected));
  if (!target) return;
  const inherited = supertypesAs(actual, target.symbol, 'expression').map((type) => approximateUp(type, UNKNOWNS));
  // The user's own subclass if it will do, and otherwise the generic class that it inherits.
  const sources = [actual, ...inherited].flatMap((type) => asClass(writable(type)) ?? []);
  for (const source of sources) {
    for (const grounding of firstOf(groundings(stage, [source, target]), MAX_GROUNDINGS)) {
      const view = substitute(target, grounding);
      for (const real of firstOf(exactTypes(stage, substitute(source, grounding)), MAX_GROUNDINGS)) {
        if (!isSubtype(real, view)) yield { kind: 'mismatch', real, view };
      }
    }
  }
  for (const gap of gapsBetween(actual, expected)) yield* withStandIns(stage, gap);
}

/** The same step between other type arguments, where the user's differ only by `null`, or have no other subtypes. */
function* withStandIns(stage: Stage, { parameter, needs, wanted }: Gap): Generator<ForbiddenStep> {
  const { container } = parameter;
  if (container.kind !== 'class') return;
  const goesDown = needs ? needs === 'in' : effectiveVariance(parameter.variance, wanted.variance) !== 'in';
  for (const { narrow, wide } of pairsFor(stage, parameter, new Map())) {
    const [from, to] = goesDown ? [wide, narrow] : [narrow, wide];
    const real = substitute(container.type, withExtras(stage, container.typeParameters, new Map([[parameter, from]])));
    yield {
      kind: 'mismatch',
      real,
      view: withArgument(real, container.typeParameters.indexOf(parameter), to),
      standsIn: true,
    };
  }
}
