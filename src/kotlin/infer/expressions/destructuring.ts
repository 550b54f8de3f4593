/** `val (a, b) = pair`, and the same in loops and lambda parameters. */
import { resolveType } from '../../symbols/resolve-type';
import { PlainVariable } from '../../symbols/variables';
import type * as ast from '../../syntax/ast';
import { LOCAL_DECLARATION, approximateUp } from '../../types/approximation';
import { quoteType } from '../../types/print';
import { containsError } from '../../types/structure';
import { isSubtype } from '../../types/subtyping';
import { ERROR_TYPE, type Type } from '../../types/type';
import type { Body } from '../body';
import { recordingAt } from '../calls/commit';
import { callByConvention } from '../calls/conventions';
import { operatorSite, type CallSite } from '../calls/site';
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
  // kotlinc keeps the whole in a hidden variable, where a conflicting projection becomes an error type.
  const receiver: Operand | undefined = whole && {
    type: approximateUp(whole.type, { conflicts: true }),
    declaredType: whole.declaredType,
  };
  entries.forEach((entry, i) => {
    const declared = entry.type && resolveType(entry.type, body.scope);
    const name = `component${i + 1}`;
    const type = receiver ? callComponent(body, operatorSite(name, receiver, [], at), entry, declared) : ERROR_TYPE;
    if (declared && !isSubtype(type, declared)) {
      const message = `\`${name}()\` gives a ${quoteType(type)}, which is not a ${quoteType(declared)}.`;
      body.reporter.error('COMPONENT_FUNCTION_RETURN_TYPE_MISMATCH', at, message);
    }
    declareEntry(body, entry, declared ?? approximateUp(type, LOCAL_DECLARATION), mutable);
  });
}

/** A type argument that cannot be inferred counts only where the result needs it, and then as a missing function. */
function callComponent(body: Body, site: CallSite, entry: ast.DestructuringEntry, declared: Type | undefined): Type {
  const { reporter } = body;
  const before = reporter.findings.length;
  const { type } = callByConvention(body, site, CODES, recordingAt(body, entry), expecting(declared));
  const [uninferred, ...others] = reporter.findings.slice(before);
  if (uninferred?.code !== 'CANNOT_INFER_PARAMETER_TYPE' || others.length > 0) return type;
  reporter.retract((finding) => finding === uninferred);
  if (containsError(type))
    reporter.error(CODES.missing, site.at, `Nothing here says what \`${site.name}()\` should give.`);
  return type;
}

function declareEntry(body: Body, declaration: ast.DestructuringEntry, type: Type, mutable: boolean): void {
  const name = declaration.name.text;
  const symbol = new PlainVariable({ name, variableKind: 'local', scope: body.scope, declaration, type, mutable });
  body.semantics.symbols.set(declaration, symbol);
  if (name !== '_') body.scope.declare(symbol);
}
