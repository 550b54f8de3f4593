/** What a function's `contract { }` promises about its arguments. */
import type { DeclaredFunction } from '../../symbols/callables';
import { resolveType } from '../../symbols/resolve-type';
import { unwrap, type CallExpression, type Expression } from '../../syntax/ast';
import { mayBeNull } from '../../types/nullability';
import { Memo } from '../../types/remembered';
import { type CallableSymbol, type FunctionSymbol, type VariableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { InvocationKind } from '../semantics';
import { Flow, type Outcome, type Value } from './flow';

export interface Contract {
  /** By parameter name. */
  readonly inPlace: ReadonlyMap<string, InvocationKind>;
  /** Conditions that are true inside a lambda, by parameter name. */
  readonly holdsIn: ReadonlyMap<string, Expression>;
  /** Conditions under which the result is not null. */
  readonly notNullIf: readonly Expression[];
  /** `returns` stands for any normal return. */
  readonly effects: readonly { when: Outcome | 'returns'; condition: Expression }[];
}

/** The arguments of one call, as a contract's conditions need them. */
export interface ContractCall {
  readonly symbol: CallableSymbol;
  /** The receiver's value, if no name is given. */
  valueOf(parameterName: string | undefined): Value | undefined;
  substitute(type: Type): Type;
}

const contracts = new Memo<CallableSymbol, Contract | null>();

export function contractOf(symbol: CallableSymbol): Contract | undefined {
  const { declaration } = symbol;
  const code =
    declaration?.kind === 'function'
      ? declaration.body
      : declaration?.kind === 'property'
        ? declaration.getter?.body
        : undefined;
  if (code?.kind !== 'block') return undefined;
  let contract = contracts.get(symbol);
  if (contract === undefined) {
    const first = code.statements[0]?.kind === 'decorated' ? unwrap(code.statements[0]) : code.statements[0];
    const lambda = first?.kind === 'call' && isContractCall(first) ? first.args[0].value : undefined;
    contracts.set(
      symbol,
      (contract = lambda?.kind === 'lambda' ? readContract(lambda.body.statements as Expression[]) : null),
    );
  }
  return contract ?? undefined;
}

export function isContractCall(call: CallExpression): boolean {
  return lastName(call.callee) === 'contract' && call.args.length === 1;
}

/** How often a lambda passed for this parameter runs before the call returns, if it cannot run later. */
export function invocationKind(symbol: FunctionSymbol, parameter: VariableSymbol): InvocationKind | undefined {
  const isInlined = symbol.has('inline') && !parameter.has('noinline') && !parameter.has('crossinline');
  return contractOf(symbol)?.inPlace.get(parameter.name) ?? (isInlined ? 'UNKNOWN' : undefined);
}

function lastName(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'name' || expression?.kind === 'member' ? expression.name.text : undefined;
}

function readContract(statements: readonly Expression[]): Contract {
  const inPlace = new Map<string, InvocationKind>();
  const holdsIn = new Map<string, Expression>();
  const notNullIf: Expression[] = [];
  const effects: Contract['effects'][number][] = [];
  for (const statement of statements) {
    if (statement.kind === 'call' && lastName(statement.callee) === 'callsInPlace') {
      const [parameter, kind] = statement.args.map((argument) => lastName(argument.value));
      if (parameter) inPlace.set(parameter, (kind as InvocationKind | undefined) ?? 'UNKNOWN');
    } else if (statement.kind === 'infix' && statement.name.text === 'implies' && statement.left.kind === 'call') {
      effects.push({ when: outcomeOf(statement.left), condition: statement.right });
    } else if (statement.kind === 'infix' && statement.name.text === 'holdsIn') {
      holdsIn.set(lastName(statement.right) ?? '', statement.left);
    } else if (statement.kind === 'infix') {
      notNullIf.push(statement.left);
    }
  }
  return { inPlace, holdsIn, notNullIf, effects };
}

function outcomeOf(call: CallExpression): Outcome | 'returns' {
  if (lastName(call.callee) === 'returnsNotNull') return 'notNull';
  const value = call.args[0]?.value;
  if (value?.kind === 'boolean') return value.value ? 'true' : 'false';
  return value ? 'null' : 'returns';
}

/** The flow in which a contract's condition has this truth value. */
export function assumeCondition(flow: Flow, condition: Expression, holds: boolean, call: ContractCall): Flow {
  const node = unwrap(condition);
  const valueOf = (operand: Expression): Value | undefined => call.valueOf(lastName(unwrap(operand)));
  switch (node.kind) {
    case 'name':
    case 'this':
      return flow.assume(valueOf(node), holds ? 'true' : 'false');
    case 'unary':
      return assumeCondition(flow, node.operand, !holds, call);
    case 'is': {
      if (node.negated === holds) return flow;
      const type = call.substitute(resolveType(node.type, (call.symbol as DeclaredFunction).signatureScope));
      const value = valueOf(node.operand);
      return (mayBeNull(type) ? flow : flow.assume(value, 'notNull')).withType(value, type);
    }
    case 'binary': {
      const { operator, left, right } = node;
      if (operator !== '&&' && operator !== '||') {
        return flow.assume(valueOf(left), operator.startsWith('=') === holds ? 'null' : 'notNull');
      }
      const first = assumeCondition(flow, left, holds, call);
      if ((operator === '&&') === holds) return assumeCondition(first, right, holds, call);
      return Flow.join([first, assumeCondition(flow, right, holds, call)]);
    }
    default:
      return flow;
  }
}
