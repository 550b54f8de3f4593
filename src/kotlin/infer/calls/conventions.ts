/** Calls that a construct makes by itself, such as a loop's `iterator()`, and whose failures have codes of their own. */
import { quoteType } from '../../types/print';
import { containsError } from '../../types/structure';
import { ERROR_TYPE, UNSUPPORTED_TYPE } from '../../types/type';
import type { Body } from '../body';
import { VALUE, type Operand, type Use } from '../operand';
import { Applicability } from './candidate';
import { choose } from './choose';
import { commit, type CommitOptions } from './commit';
import { mayBeValid, unknownReceiverMessage } from './report-choice';
import type { CallSite } from './site';

export interface ConventionCodes {
  missing: string;
  ambiguous: string;
  /** Instead of `missing`, when there are functions of the name but none fits. */
  inapplicable?: string;
  nullable?: string;
}

export function callByConvention(
  body: Body,
  site: CallSite,
  codes: ConventionCodes,
  options: CommitOptions,
  use: Use = VALUE,
): Operand {
  const choice = choose(body, site);
  const { candidates, applicability } = choice;
  const hasOwnCode =
    applicability === Applicability.WrongConvention ||
    applicability === Applicability.Invisible ||
    applicability === Applicability.UnstableSmartCast;
  if (choice.successful || (candidates.length === 1 && hasOwnCode)) return commit(body, site, choice, use, options);
  const isNullable = applicability === Applicability.UnsafeCall && !!codes.nullable;
  const result = commit(body, site, choice, use, { ...options, quiet: true });
  if (mayBeValid(body, site)) return { type: UNSUPPORTED_TYPE };

  const type = site.receiver?.type ?? ERROR_TYPE;
  const operator = `\`operator fun ${site.name}\``;
  const [code, message] = isNullable
    ? [codes.nullable as string, `A ${quoteType(type)} may be null, so its ${operator} cannot be called.`]
    : applicability >= Applicability.LowPriority || (candidates.length > 1 && !codes.inapplicable)
      ? [codes.ambiguous, `More than one ${operator} fits a ${quoteType(type)}.`]
      : [
          (candidates.length > 0 && codes.inapplicable) || codes.missing,
          `A ${quoteType(type)} has no ${operator} that fits here.`,
        ];
  if (type.kind === 'error') body.reporter.followOnError(code, site.at, unknownReceiverMessage(operator));
  else if (containsError(type)) body.reporter.followOnError(code, site.at, message);
  else body.reporter.error(code, site.at, message);
  return result;
}
