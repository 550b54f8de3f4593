/** Records what one argument had to fit, and says why it does not. */
import { unwrap } from '../../syntax/ast';
import { copyWith } from '../../types/copy';
import { functionShapeOf } from '../../types/function-types';
import { classBoundsOf } from '../../types/hierarchy';
import { acceptsNull, mayBeNull } from '../../types/nullability';
import { printSignature, quoteType } from '../../types/print';
import { containsError } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { type Type } from '../../types/type';
import type { Body } from '../body';
import { reportMismatch } from '../expressions/expected';
import type { ResolvedCall } from '../semantics';
import type { Candidate } from './candidate';
import type { Part, Solve } from './inference';

export function reportArgument(
  body: Body,
  candidate: Candidate,
  call: ResolvedCall,
  index: number,
  solve: Solve,
  silenced: boolean,
): void {
  const part = candidate.argumentParts[index];
  const parameter = candidate.mapping[index];
  if (!part || !parameter || part.failure === 'silent' || (part.failure ? silenced : part.samConversion)) return;
  if (part.failure && reportLambdaParameters(body, part, solve)) return;
  const operand = part.operand.open ? copyWith(part.operand, { type: part.actual }) : part.operand;
  const expected = solve(part.expected);
  const { name, spread, at } = candidate.site.args[index];
  if (part.failure && name && !spread && parameter.varargElement && !isArray(operand.type)) {
    const kind = call.symbol.owner?.classKind === 'annotation' ? 'ANNOTATION' : 'FUNCTION';
    body.reporter.error(
      `ASSIGNING_SINGLE_ELEMENT_TO_VARARG_IN_NAMED_FORM_${kind}_ERROR`,
      at,
      'A named `vararg` argument has to be an array.',
    );
  }
  if (spread && mayBeNull(operand.type))
    body.reporter.error('SPREAD_OF_NULLABLE', at, 'An array that may be null cannot be spread.');
  const { declaration, source } = parameter;
  reportMismatch(body, operand, part.failure && containsError(expected) ? part.expected : expected, {
    role: 'argument',
    settled: part,
    at: operand.expression ?? at,
    call,
    ref: source.origin === 'user' && declaration?.kind === 'parameter' ? declaration.type : undefined,
    subject: parameter.name,
    projectedOut: isProjectedOut(call, part, expected) ? printSignature(call.symbol) : undefined,
  });
}

export function isArray(type: Type): boolean {
  return classBoundsOf(type).some(({ symbol }) => /^kotlin\.\w*Array$/.test(symbol.qualifiedName));
}

function isProjectedOut(call: ResolvedCall, { operand: { expression } }: Part, expected: Type): boolean {
  // Of a Java method's parameter, kotlinc reports the plain mismatch.
  if (expected.kind !== 'captured' || expected.capture.projection.variance === 'in') return false;
  return (
    !!(call.extensionReceiver ?? call.dispatchReceiver) &&
    (!expression || unwrap(expression).kind !== 'null' || acceptsNull(expected))
  );
}

/** A lambda with the right number of parameters is blamed for the one whose written type is unrelated to what it is given. */
function reportLambdaParameters(body: Body, { operand: { open }, postponed }: Part, solve: Solve): boolean {
  const node = open?.kind === 'lambda' ? open.node : undefined;
  const written = node?.kind === 'anonymousFunction' ? node.declaration.parameters : node?.parameters;
  const offered = postponed && functionShapeOf(solve(postponed.target))?.parameters;
  if (!written || written.length !== offered?.length) return false;
  const misfits = written.flatMap((parameter, i) => {
    const declared = parameter.type && body.semantics.typeRefs.get(parameter.type);
    const isUnrelated = declared && !isSubtype(offered[i], declared) && !isSubtype(declared, offered[i]);
    return isUnrelated ? [{ parameter, declared, given: offered[i] }] : [];
  });
  for (const { parameter, declared, given } of misfits) {
    const message = `This parameter takes only a ${quoteType(declared)}, but the lambda may be given any ${quoteType(given)}.`;
    body.reporter.error('EXPECTED_PARAMETER_TYPE_MISMATCH', parameter, message);
  }
  return misfits.length > 0;
}
