import { resolveType } from '../../symbols/resolve-type';
import { PlainVariable } from '../../symbols/variables';
import type * as ast from '../../syntax/ast';
import { unwrap } from '../../syntax/ast';
import { LOCAL_DECLARATION, approximateUp } from '../../types/approximation';
import { quoteType } from '../../types/print';
import { isSubtype } from '../../types/subtyping';
import { UNINFERRED_TYPE, type Type } from '../../types/type';
import type { Body, LoopFrame } from '../body';
import { withKnownType } from '../calls/builder';
import { callByConvention, type ConventionCodes } from '../calls/conventions';
import { operatorSite } from '../calls/site';
import { resolveAnnotations } from '../declarations/annotations';
import { destructure } from '../expressions/destructuring';
import { resolveBlockInScope, resolveCondition, resolveValue } from '../expressions/expression';
import { Flow } from '../flow/flow';
import { forgetWritten } from '../flow/smart-casts';
import { STATEMENT, type Operand } from '../operand';
import type { LoopProtocol } from '../semantics';

const CODES: Record<keyof LoopProtocol, ConventionCodes> = {
  iterator: { missing: 'ITERATOR_MISSING', ambiguous: 'ITERATOR_AMBIGUITY', nullable: 'ITERATOR_ON_NULLABLE' },
  hasNext: {
    missing: 'HAS_NEXT_MISSING',
    ambiguous: 'HAS_NEXT_FUNCTION_AMBIGUITY',
    inapplicable: 'HAS_NEXT_FUNCTION_NONE_APPLICABLE',
  },
  next: { missing: 'NEXT_MISSING', ambiguous: 'NEXT_AMBIGUITY', inapplicable: 'NEXT_NONE_APPLICABLE' },
};

/** Runs `resolve` inside the loop and a scope of its own. It gives the flow on which the loop ends normally. */
function inLoop(body: Body, node: ast.Loop, resolve: (loop: LoopFrame) => Flow): void {
  const before = body.flow;
  const written = forgetWritten(body, node);
  const entry = body.flow;
  const loop: LoopFrame = (body.loop = { parent: body.loop, node, breaks: [], continues: [] });
  let end = body.inScope(body.scope.child(), () => resolve(loop));
  body.loop = loop.parent;
  // Only now is it known what holds of an assigned variable at the start of every round.
  const everyRound = written.length > 0 ? Flow.join([before, body.flow, ...loop.continues]) : before;
  for (const variable of written) {
    for (const type of everyRound.factsOf(everyRound.valueOf(variable)).types)
      end = end.withType(entry.valueOf(variable), type);
  }
  body.flow = Flow.join([end, ...loop.breaks]);
}

export function resolveWhile(body: Body, node: ast.WhileLoop): void {
  inLoop(body, node, (loop) => {
    if (node.kind === 'doWhile') {
      resolveBlockInScope(body, node.body, () => STATEMENT);
      body.flow = Flow.join([body.flow, ...loop.continues]);
    }
    const { value } = resolveCondition(body, node.condition);
    const condition = unwrap(node.condition);
    const end =
      condition.kind === 'boolean' && condition.value ? body.flow.unreachable() : body.flow.assume(value, 'false');
    if (node.kind === 'while') {
      body.flow = body.flow.assume(value, 'true');
      resolveBlockInScope(body, node.body, () => STATEMENT);
    }
    return end;
  });
}

export function resolveFor(body: Body, node: ast.ForLoop): void {
  const element = resolveIteration(body, node, withKnownType(body, resolveValue(body, node.iterable)));
  inLoop(body, node, () => {
    const start = body.flow;
    declareLoopVariable(body, node.variable, element);
    body.scope = body.scope.child();
    resolveBlockInScope(body, node.body, () => STATEMENT);
    return start;
  });
}

/** Gives the type of the elements. */
function resolveIteration(body: Body, node: ast.ForLoop, iterable: Operand): Type {
  const protocol: Partial<LoopProtocol> = {};
  const call = (name: keyof LoopProtocol, receiver: Operand): Type =>
    callByConvention(body, operatorSite(name, receiver, [], node.iterable), CODES[name], {
      record: (found) => void (protocol[name] = found),
    }).type;
  // kotlinc lets a loop rely on a smart cast that it refuses everywhere else.
  const iterator = call('iterator', iterable.unstableType ? { ...iterable, type: iterable.unstableType } : iterable);
  if (protocol.iterator?.typeArguments.includes(UNINFERRED_TYPE)) {
    const message = 'The type arguments of this `iterator()` cannot be inferred, so the loop cannot use it.';
    body.reporter.followOnError(CODES.iterator.missing, node.iterable, message);
  }
  if (iterator.kind === 'error') return iterator;
  call('hasNext', { type: iterator });
  const element = call('next', { type: iterator });
  if (protocol.iterator && protocol.hasNext && protocol.next) body.semantics.loops.set(node, protocol as LoopProtocol);
  return element;
}

function declareLoopVariable(body: Body, declaration: ast.Parameter, element: Type): void {
  resolveAnnotations(body, declaration.annotations);
  const written = declaration.type && resolveType(declaration.type, body.scope);
  if (written && !isSubtype(element, written)) {
    const message = `The elements are of type ${quoteType(element)}, which is not a ${quoteType(written)}.`;
    body.reporter.error('INITIALIZER_TYPE_MISMATCH', declaration, message);
  }
  const type = written ?? approximateUp(element, LOCAL_DECLARATION);
  const symbol = new PlainVariable({
    name: declaration.name.text,
    variableKind: 'local',
    scope: body.scope,
    declaration,
    type,
  });
  body.semantics.symbols.set(declaration, symbol);
  if (declaration.destructuring) destructure(body, declaration.destructuring, { type }, declaration);
  else body.scope.declare(symbol);
}
