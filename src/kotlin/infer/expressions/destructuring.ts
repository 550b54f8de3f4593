/** `val (a, b) = pair`, and the same in loops and lambda parameters. */
import { resolveType } from '../../symbols/resolve-type';
import { PlainVariable } from '../../symbols/variables';
import type * as ast from '../../syntax/ast';
import { LOCAL_DECLARATION, approximateUp } from '../../types/approximation';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { recordingAt } from '../calls/commit';
import { callByConvention } from '../calls/conventions';
import { operatorSite } from '../calls/site';
import { expecting, type Operand } from '../operand';

const CODES = {
  missing: 'COMPONENT_FUNCTION_MISSING',
  ambiguous: 'COMPONENT_FUNCTION_AMBIGUITY',
  nullable: 'COMPONENT_FUNCTION_ON_NULLABLE',
};

/** Declares the entries in the current scope. `at` is where a missing `componentN` is reported. */
export function destructure(
  body: Body,
  entries: readonly ast.DestructuringEntry[],
  whole: Operand | undefined,
  at: ast.Span,
  mutable = false,
): void {
  const receiver: Operand | undefined = whole && { type: whole.type, declaredType: whole.declaredType };
  entries.forEach((entry, i) => {
    const declared = entry.type && resolveType(entry.type, body.scope);
    const name = `component${i + 1}`;
    const type = receiver
      ? callByConvention(
          body,
          operatorSite(name, receiver, [], at),
          CODES,
          recordingAt(body, entry),
          expecting(declared),
        ).type
      : ERROR_TYPE;
    if (declared && !isSubtype(type, declared)) {
      const message = `\`${name}()\` gives a ${quoteType(type)}, which is not a ${quoteType(declared)}.`;
      body.reporter.error('COMPONENT_FUNCTION_RETURN_TYPE_MISMATCH', at, message);
    }
    declareEntry(body, entry, declared ?? approximateUp(type, LOCAL_DECLARATION), mutable);
  });
}

function declareEntry(body: Body, declaration: ast.DestructuringEntry, type: Type, mutable: boolean): void {
  const name = declaration.name.text;
  const symbol = new PlainVariable({ name, variableKind: 'local', scope: body.scope, declaration, type, mutable });
  body.semantics.symbols.set(declaration, symbol);
  if (name !== '_') body.scope.declare(symbol);
}
