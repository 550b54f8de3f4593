/** Declarations that are marked experimental, at the level of an error. */
import { isContractCall } from '../../infer/flow/contracts';
import { currentLibrary } from '../../symbols/library';
import { overriddenBy } from '../../symbols/members';
import type * as ast from '../../syntax/ast';
import { annotationName } from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import { Memo } from '../../types/remembered';
import type { ClassSymbol } from '../../types/symbol';
import { containsType } from '../../types/structure';
import { annotationArgument, annotationClassesOf, spelling } from '../annotations';
import type { CheckContext, Rule } from '../rule';
import type { UsedSymbol, UseRule } from './used-symbols';

const cache = new Memo<UsedSymbol, readonly ClassSymbol[]>();

function isMarker(annotation: ClassSymbol): boolean {
  const requirement = annotation.annotation('RequiresOptIn');
  return !!requirement && spelling(annotationArgument(requirement, 'level', 1)) !== 'WARNING';
}

function ownMarkers(symbol: UsedSymbol): ClassSymbol[] {
  return annotationClassesOf(symbol).filter(isMarker);
}

/** The markers on the declaration, on the classes around it, and on the classes in its result. */
function markersOf(symbol: UsedSymbol): readonly ClassSymbol[] {
  const known = cache.get(symbol);
  if (known) return known;
  const markers = ownMarkers(symbol);
  if (symbol.owner) markers.push(...markersOf(symbol.owner));
  if (symbol.source.origin === 'user' && (symbol.kind === 'function' || symbol.kind === 'variable')) {
    containsType(symbol.kind === 'function' ? symbol.returnType : symbol.type, (part) => {
      if (part.kind === 'class') markers.push(...markersOf(part.symbol));
      return false;
    });
  }
  return cache.set(symbol, markers.length > 0 ? markers : NONE);
}

function accepts(annotation: ast.Annotation, marker: ClassSymbol): boolean {
  if (annotationName(annotation) !== 'OptIn') return annotationName(annotation) === marker.name;
  return annotation.args.some(({ value }) => value.kind !== 'classLiteral' || spelling(value.receiver) === marker.name);
}

function unaccepted(markers: readonly ClassSymbol[], around: readonly ast.Node[]): ClassSymbol | undefined {
  if (markers.length === 0) return undefined;
  const annotations = around.flatMap((node) => ('annotations' in node && node.annotations) || []);
  return markers.find((marker) => !annotations.some((annotation) => accepts(annotation, marker)));
}

const advice = (marker: ClassSymbol): string => `Accept that with \`@OptIn(${marker.name}::class)\`.`;

export const optInUse: UseRule = (symbol, at, { ancestors, reporter }) => {
  const marker = unaccepted(markersOf(symbol), ancestors);
  if (marker) reporter.error('OPT_IN_USAGE_ERROR', at, `\`${symbol.name}\` is experimental. ${advice(marker)}`);
};

function checkOverride(node: ast.FunctionDeclaration | ast.PropertyDeclaration, context: CheckContext): void {
  const symbol = context.semantics.symbols.get(node);
  if ((symbol?.kind !== 'function' && symbol?.kind !== 'variable') || !symbol.has('override')) return;
  const inherited = overriddenBy(symbol).flatMap((member) => ownMarkers(member.symbol));
  const marker = inherited.length > 0 && unaccepted(inherited, [...context.ancestors, node]);
  if (marker)
    context.reporter.error(
      'OPT_IN_OVERRIDE_ERROR',
      node.name,
      `This overrides something experimental. ${advice(marker)}`,
    );
}

/** Resolution reads a `contract { }` without resolving it as a call. */
function checkContract(node: ast.CallExpression, context: CheckContext): void {
  if (!isContractCall(node) || context.semantics.calls.has(node)) return;
  if (context.semantics.types.get(node)?.kind === 'error') return;
  const [contract] = currentLibrary().lookUp('kotlin.contracts', 'contract');
  optInUse(contract, node.callee, context);
}

/** `@SubclassOptInRequired(Marker::class)` lets anyone use a class, but not inherit from it. */
function checkInheritance(node: ast.SupertypeEntry, { semantics, ancestors, reporter }: CheckContext): void {
  const type = semantics.typeRefs.get(node.type);
  const demand = type?.kind === 'class' ? type.symbol.annotation('SubclassOptInRequired') : undefined;
  if (!demand) return;
  const markers = demand.args.flatMap(({ value }) => {
    const named = value.kind === 'classLiteral' ? semantics.referenceTypes.get(value) : undefined;
    return named?.kind === 'class' && isMarker(named.symbol) ? [named.symbol] : [];
  });
  const marker = unaccepted(markers, ancestors);
  const subclass = ancestors.at(-1);
  const passesItOn =
    subclass?.kind === 'class' && subclass.annotations.some((one) => annotationName(one) === 'SubclassOptInRequired');
  if (marker && !passesItOn)
    reporter.error('OPT_IN_TO_INHERITANCE_ERROR', node.type, `Inheriting from this is experimental. ${advice(marker)}`);
}

export const optIn: Rule = {
  function: checkOverride,
  property: checkOverride,
  call: checkContract,
  supertypeEntry: checkInheritance,
};
