/** Of the implicit receivers that share a `@DslMarker`, only the nearest can be used without `this@label`. */
import type { Receiver } from '../../infer/semantics';
import type { Node } from '../../syntax/ast';
import { ancestorsOf } from '../../types/hierarchy';
import type { ClassSymbol, ImplicitReceiver } from '../../types/symbol';
import { annotationClasses, annotationClassesOf } from '../annotations';
import { passingOf } from '../inlining';
import type { CheckContext } from '../rule';
import type { CallRule } from '../call-rule';
import { classesOf } from './disjoint-types';

/** For a lambda's receiver, the annotations in the function type of the parameter that it is passed to. */
function typeAnnotations({ owner }: ImplicitReceiver, context: CheckContext): ClassSymbol[] {
  const lambda = owner.declaration;
  const index = lambda?.kind === 'lambda' ? context.ancestors.lastIndexOf(lambda) : -1;
  const passing = index < 0 ? undefined : passingOf(context.ancestors[index], index - 1, context);
  if (typeof passing !== 'object') return [];
  const { parameter } = passing.argument;
  const type = parameter.declaration?.kind === 'parameter' ? parameter.declaration.type : undefined;
  if (type?.kind !== 'functionType') return [];
  return annotationClasses([...(type.annotations ?? []), ...(type.receiver?.annotations ?? [])], parameter);
}

function markersOf(receiver: ImplicitReceiver, context: CheckContext): ClassSymbol[] {
  const classes = classesOf(receiver.type).flatMap((symbol) => [...ancestorsOf(symbol).keys()]);
  const annotations = [...classes.flatMap(annotationClassesOf), ...typeAnnotations(receiver, context)];
  return annotations.filter((annotation) => annotation.annotation('DslMarker'));
}

function isShadowed(used: Receiver | undefined, node: Node, context: CheckContext): boolean {
  if (used?.kind !== 'implicit') return false;
  const nearer: ImplicitReceiver[] = [];
  let scope = context.semantics.scopes.get(node.kind === 'call' ? node.callee : node);
  for (; scope && scope.receiver?.owner !== used.receiver.owner; scope = scope.parent) {
    if (scope.receiver) nearer.push(scope.receiver);
  }
  if (!scope || nearer.length === 0) return false;
  const markers = markersOf(used.receiver, context);
  return (
    markers.length > 0 && nearer.some((other) => markersOf(other, context).some((marker) => markers.includes(marker)))
  );
}

export const dslMarkers: CallRule = ({ symbol, at, dispatchReceiver, extensionReceiver }, node, context) => {
  if (!isShadowed(dispatchReceiver, node, context) && !isShadowed(extensionReceiver, node, context)) return;
  const message = `\`${symbol.name}\` belongs to an outer block of this DSL. If that is meant, write \`this@label.\` before it.`;
  context.reporter.error('DSL_SCOPE_VIOLATION', at, message);
};
