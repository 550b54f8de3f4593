import type { DiagramSelection, DiagramView } from '../../kotlin/service';
import type { JsonObject } from '../../sharing/json';

const VIEWS: readonly DiagramView[] = ['variance', 'projections', 'classes'];
export const MAX_TYPE_LENGTH = 300;

function isShortText(value: unknown): value is string {
  return typeof value === 'string' && value.length <= MAX_TYPE_LENGTH;
}

/** The selection comes from links and lessons, so whatever is not understood is left out. */
export function readSelection({ view, subject, slot, extremes, ask }: JsonObject): DiagramSelection {
  const [sub, sup] = Array.isArray(ask) ? ask : [];
  return {
    view: VIEWS.find((known) => known === view),
    subject: isShortText(subject) ? subject : undefined,
    slot: typeof slot === 'number' && Number.isInteger(slot) && slot >= 0 ? slot : undefined,
    extremes: extremes === true || undefined,
    ask: isShortText(sub) && isShortText(sup) ? [sub, sup] : undefined,
  };
}
