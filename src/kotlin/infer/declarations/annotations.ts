import { resolveClassifier } from '../../symbols/resolve-named-type';
import { resolveType } from '../../symbols/resolve-type';
import { classBehind } from '../../symbols/type-alias';
import type * as ast from '../../syntax/ast';
import { NO_SUBSTITUTION } from '../../types/substitution';
import type { Body } from '../body';
import { chooseAmong } from '../calls/choose';
import { commit, recordingAt } from '../calls/commit';
import type { CallSite } from '../calls/site';
import { constructorTargets } from '../calls/targets';
import { resolveArguments } from '../expressions/invocation';
import { VALUE } from '../operand';

/** An annotation is a call of its class's constructor. The library's own are only ever read by name. */
export function resolveAnnotations(body: Body, annotations: readonly ast.Annotation[]): void {
  if (annotations.length === 0 || body.scope.unit.source.origin !== 'user') return;
  for (const annotation of annotations) {
    const symbol = resolveClassifier(annotation.type.segments, body.scope);
    const classifier = symbol.kind === 'class' || symbol.kind === 'typeAlias' ? symbol : undefined;
    const written = annotation.type.segments.at(-1)?.args;
    if (written || !classifier?.typeParameters.length) resolveType(annotation.type, body.scope);
    if (!classifier) continue;
    const targets = constructorTargets({ symbol: classifier, substitution: NO_SUBSTITUTION }, classifier);
    const isKotlinAnnotation =
      classBehind(classifier)?.classKind === 'annotation' && classifier.source.origin !== 'java';
    const site: CallSite = {
      kind: 'function',
      name: classifier.name,
      at: annotation,
      span: annotation,
      args: resolveArguments(body, annotation.args, undefined),
      typeArguments: written?.map(({ type }) => type && resolveType(type, body.scope)),
    };
    commit(body, site, chooseAmong(body, site, targets), VALUE, {
      ...recordingAt(body, annotation),
      quiet: !isKotlinAnnotation,
    });
  }
}
