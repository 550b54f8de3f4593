/** Whether a value fits the type that is expected of it, and what to say when it does not. */
import { unwrap, type Span, type TypeRef } from '../../syntax/ast';
import { printType, quoteType } from '../../types/print';
import { containsError, containsVariable } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import type { Type } from '../../types/type';
import type { Body } from '../body';
import type { Failure, Part } from '../calls/inference';
import type { Operand } from '../operand';
import type { Expectation, ResolvedCall } from '../semantics';

export interface ExpectationSite {
  role: Expectation['role'];
  /** Instead of the role's own code. */
  code?: string;
  /** Instead of the expression. */
  at?: Span;
  ref?: TypeRef;
  call?: ResolvedCall;
  /** The variable or parameter that takes the value. */
  subject?: string;
  /** The signature of the member that a projection rules out. */
  projectedOut?: string;
  /** The solver has judged it already. */
  settled?: Part;
}

const CODES: Record<Expectation['role'], string> = {
  initializer: 'INITIALIZER_TYPE_MISMATCH',
  assignment: 'ASSIGNMENT_TYPE_MISMATCH',
  return: 'RETURN_TYPE_MISMATCH',
  argument: 'ARGUMENT_TYPE_MISMATCH',
  receiver: 'UNRESOLVED_REFERENCE_WRONG_RECEIVER',
  other: 'TYPE_MISMATCH',
};

export function checkExpected(body: Body, operand: Operand, expected: Type, site: ExpectationSite): boolean {
  if (body.builder && (containsVariable(operand.type) || containsVariable(expected))) {
    return body.builder.addIfCompatible(operand.type, expected, { origin: 'other', expression: operand.expression });
  }
  return reportMismatch(body, operand, expected, site);
}

/** Records the expectation, and reports it if it is not met. Gives whether it is. */
export function reportMismatch(body: Body, operand: Operand, expected: Type, site: ExpectationSite): boolean {
  const { expression, type: actual } = operand;
  const failure = site.settled ? site.settled.failure : judge(operand, expected);
  if (expression)
    body.semantics.expectations.push({
      role: site.role,
      expression,
      actual,
      expected,
      expectedRef: site.ref,
      call: site.call,
    });
  const at = site.at ?? expression;
  if (!failure || !at) return !failure;
  // Elsewhere kotlinc reports the plain mismatch.
  if (failure === 'unstable' && (site.role === 'argument' || site.role === 'return')) {
    reportUnstable(body, operand, at);
    return false;
  }
  const cause = expression && ({ kind: 'mismatch', expression, actual, expected } as const);
  const code = site.code ?? CODES[site.role];
  if (site.projectedOut) {
    const receiver = (site.call?.extensionReceiver ?? site.call?.dispatchReceiver)?.type;
    const message = `\`${site.projectedOut}\` cannot be called on a \`${receiver ? asWritten(receiver) : 'projection'}\`: its exact type argument is unknown, so no value is sure to fit.`;
    body.reporter.error('MEMBER_PROJECTED_OUT', at, message, cause);
  } else if (expression && unwrap(expression).kind === 'null' && !site.code) {
    body.reporter.error('NULL_FOR_NONNULL_TYPE', expression, `\`null\` is not a ${quoteType(expected)}.`, cause);
  } else if (containsError(actual) && operand.open?.kind !== 'lambda') {
    body.reporter.followOnError(code, at, mismatchMessage(actual, expected, site));
  } else {
    const note = failure === 'unstable' ? ` ${whyUnstable(operand)}` : '';
    body.reporter.error(code, at, mismatchMessage(actual, expected, site) + note, cause);
  }
  return false;
}

function judge({ type, unstableType }: Operand, expected: Type): Failure | undefined {
  if (isSubtype(type, expected)) return undefined;
  return unstableType && isSubtype(unstableType, expected) ? 'unstable' : 'mismatch';
}

/** `Crate<out Fruit>` for `Crate<CapturedType(out Fruit)>`. */
function asWritten(type: Type): string {
  if (type.kind !== 'class') return printType(type);
  return printType({
    ...type,
    args: type.args.map((a) => (a.type?.kind === 'captured' ? a.type.capture.projection : a)),
  });
}

function mismatchMessage(actual: Type, expected: Type, { role, subject }: ExpectationSite): string {
  const [given, wanted] = [asWritten(actual), printType(expected)];
  const name = subject ? `\`${subject}\`` : undefined;
  const demand =
    role === 'return'
      ? 'the result has to be'
      : role === 'argument'
        ? `the parameter ${name} needs`
        : name
          ? `${name} needs`
          : 'this place needs';
  if (given === wanted)
    return `This is a \`${given}\`, and ${demand} one too, but they are two different types with one name.`;
  return `\`${given}\` is not a \`${wanted}\`, which ${role === 'return' ? 'is what ' : ''}${demand}.`;
}

function whyUnstable({ unstableType, type, instability }: Operand): string {
  return `This value cannot be smart cast to ${quoteType(unstableType ?? type)}, because it ${instability}. Copy it into a local \`val\` first.`;
}

export function reportUnstable(body: Body, operand: Operand, fallback: Span, isInvoked = false): void {
  const code = isInvoked ? 'SMARTCAST_IMPOSSIBLE_ON_IMPLICIT_INVOKE_RECEIVER' : 'SMARTCAST_IMPOSSIBLE';
  body.reporter.error(code, operand.expression ?? fallback, whyUnstable(operand));
}

/** kotlinc reports at the `=`. The value is the clearer place, as long as it starts on the same line. */
export function placeOfMismatch(body: Body, value: Span): Span {
  const { text } = body.scope.unit.source;
  const equals = text.lastIndexOf('=', value.start - 1);
  return equals >= 0 && text.slice(equals, value.start).includes('\n') ? { start: equals, end: equals + 1 } : value;
}
