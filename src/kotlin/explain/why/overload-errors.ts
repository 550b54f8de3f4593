import type { Finding } from '../../symbols/reporter';
import { pathAt } from '../../syntax/walk';
import { containsError } from '../../types/structure';
import { excerpt } from '../wording/phrases';
import type { Context, Draft } from './explanation';

/** No overload takes the arguments as the compiler knows them, though one might take the objects. */
export function explainOverloads({ start, message }: Finding, { file, names }: Context): Draft | undefined {
  const call = pathAt(file.tree, start).findLast((node) => node.kind === 'call');
  if (!call || start >= call.callee.end) return undefined;
  const known = call.args.flatMap(({ value }) => {
    const type = file.semantics.types.get(value);
    if (!type || containsError(type)) return [];
    return [{ text: `${excerpt(file.text, value)} is only known to be ${names.a(names.asWritten(type))}.`, at: value }];
  });
  const rule =
    'One overload is picked while compiling, from the types known here. What an object turns out to be at run time plays no part.';
  return { summary: message, steps: [...known, { text: rule }] };
}
