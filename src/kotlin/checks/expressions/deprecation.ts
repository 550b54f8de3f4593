import { isConstructor } from '../../types/symbol';
import { annotationArgument, spelling } from '../annotations';
import type { UsedSymbol, UseRule } from './used-symbols';

const LANGUAGE_VERSION = '2.4';

function isForbidden(symbol: UsedSymbol): boolean {
  const deprecated = symbol.annotation('Deprecated');
  if (!deprecated) return false;
  const schedule = symbol.annotation('DeprecatedSinceKotlin');
  if (!schedule) return ['ERROR', 'HIDDEN'].includes(spelling(annotationArgument(deprecated, 'level', 2)) ?? '');
  const since = spelling(annotationArgument(schedule, 'errorSince', 1));
  return !!since && since.localeCompare(LANGUAGE_VERSION, 'en', { numeric: true }) <= 0;
}

/** Only deprecations that are errors are reported. */
export const deprecation: UseRule = (used, at, { reporter }) => {
  const symbol = isConstructor(used) && used.owner && isForbidden(used.owner) ? used.owner : used;
  const annotation = isForbidden(symbol) && symbol.annotation('Deprecated');
  if (!annotation) return;
  const advice = spelling(annotationArgument(annotation, 'message', 0)) ?? '';
  reporter.error(
    'DEPRECATION_ERROR',
    at,
    `\`${symbol.name}\` is deprecated and can no longer be used. ${advice}`.trim(),
  );
};
