/** Which expressions the compiler can evaluate. */
import type { ResolvedCall, Semantics } from '../../infer/semantics';
import { unwrap, type Expression } from '../../syntax/ast';
import type { VariableSymbol } from '../../types/symbol';
import { lowerBound, type Type } from '../../types/type';

/** `plainVal` would be constant if a `val` in it were a `const val`. */
export type Constancy = 'constant' | 'plainVal' | 'computed';

const CONSTANT_CLASS = /^kotlin\.(Boolean|Char|String|Float|Double|U?(Byte|Short|Int|Long))$/;
const CONSTANT_OPERATION =
  /^(plus|minus|times|div|rem|mod|floorDiv|unaryPlus|unaryMinus|not|and|or|xor|inv|shl|shr|ushr|compareTo|equals|get|length|code|to(String|Char|Byte|Short|Int|Long|Float|Double))$/;
const LITERALS: ReadonlySet<string> = new Set(['integer', 'float', 'boolean', 'char', 'string']);

/** Whether a `const val` can have this type. An unknown type is given the benefit of the doubt. */
export function isConstantType(type: Type | undefined): boolean {
  const rigid = type && lowerBound(type);
  return rigid?.kind !== 'class' || (!rigid.nullable && CONSTANT_CLASS.test(rigid.symbol.qualifiedName));
}

export function constancyOf(expression: Expression, semantics: Semantics): Constancy {
  const node = unwrap(expression);
  const all = (operands: readonly Expression[]): Constancy => {
    const each = operands.map((operand) => constancyOf(operand, semantics));
    return each.includes('computed') ? 'computed' : each.includes('plainVal') ? 'plainVal' : 'constant';
  };
  // What did not resolve has been reported already.
  if (semantics.types.get(node)?.kind === 'error') return 'constant';
  if (node.kind === 'string') return all(node.parts.filter((part) => typeof part !== 'string'));
  if (LITERALS.has(node.kind)) return 'constant';
  if (node.kind === 'cast') return node.safe ? 'computed' : all([node.operand]);

  const call = semantics.calls.get(node);
  if (!call) {
    if (node.kind === 'unary') return all([node.operand]);
    return node.kind === 'binary' && ['==', '!=', '&&', '||'].includes(node.operator)
      ? all([node.left, node.right])
      : 'computed';
  }
  const operands = operandsOf(call);
  // Unsigned numbers can be constants, but the compiler does no arithmetic on them.
  const isBuiltIn =
    call.symbol.source.packageName === 'kotlin' &&
    !call.symbol.owner?.has('value') &&
    CONSTANT_OPERATION.test(call.symbol.name);
  if (isBuiltIn && operands.every((operand) => isConstantType(semantics.types.get(operand)))) {
    return dividesByZero(call) ? 'computed' : all(operands);
  }
  return call.symbol.kind === 'variable' && node.kind !== 'reference'
    ? variableConstancy(call.symbol, node)
    : 'computed';
}

function operandsOf({ dispatchReceiver, extensionReceiver, args }: ResolvedCall): Expression[] {
  const receiver = dispatchReceiver ?? extensionReceiver;
  const written = receiver?.kind === 'expression' ? [receiver.expression] : [];
  return [...written, ...args.flatMap((argument) => argument.expression ?? [])];
}

function dividesByZero({ symbol, args, type }: ResolvedCall): boolean {
  const divisor = args[0]?.expression && unwrap(args[0].expression);
  const isFloating = type.kind === 'class' && ['Float', 'Double'].includes(type.symbol.name);
  return (
    ['div', 'rem', 'mod', 'floorDiv'].includes(symbol.name) &&
    !isFloating &&
    divisor?.kind === 'integer' &&
    divisor.value === 0n
  );
}

function variableConstancy(symbol: VariableSymbol, use: Expression): Constancy {
  const { declaration, source } = symbol;
  if (symbol.has('const')) {
    const usesItself =
      source.origin === 'user' && declaration && declaration.start <= use.start && use.end <= declaration.end;
    return usesItself ? 'computed' : 'constant';
  }
  if (symbol.mutable || declaration?.kind !== 'property') return 'computed';
  if (source.origin === 'java' && symbol.static && isConstantType(symbol.type)) return 'constant';
  return declaration.initializer && LITERALS.has(declaration.initializer.kind) ? 'plainVal' : 'computed';
}
