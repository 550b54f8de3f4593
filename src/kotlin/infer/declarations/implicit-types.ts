import { installTypeInference } from '../../symbols/callables';
import { ERROR_TYPE } from '../../types/type';
import { isFirstVisit } from './enclosing';
import { resolveFunctionBody } from './functions';
import { resolvePropertyValue } from './properties';

/** Lets a symbol whose type is not written get it from its body, whenever it is first asked. */
export function enableImplicitTypes(): void {
  installTypeInference((symbol) => {
    if (!isFirstVisit(symbol)) return ERROR_TYPE;
    symbol.inferring = true;
    try {
      return symbol.kind === 'function' ? resolveFunctionBody(symbol) : resolvePropertyValue(symbol);
    } finally {
      symbol.inferring = false;
    }
  });
}
