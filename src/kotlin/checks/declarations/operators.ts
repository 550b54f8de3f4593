/** The shapes that `operator` and `infix` functions must have. */
import { builtinClass, isClass } from '../../types/builtins';
import { isMarkedNullable } from '../../types/nullability';
import { isSubtype } from '../../types/subtyping';
import type { FunctionSymbol } from '../../types/symbol';
import { classType, STAR } from '../../types/type';
import { findModifier, forCallables } from './declared';
import { overridesAny } from './inherited-slots';

/** Says what is missing, to follow "must". */
type Requirement = (symbol: FunctionSymbol) => string | false;

const takes =
  (least: number, most = least): Requirement =>
  ({ parameters: { length } }) =>
    (length < least || length > most) &&
    `take ${most > least ? 'at least ' : ''}${['no parameters', 'one parameter', 'two parameters', 'three parameters'][least]}`;

const returns =
  (name: string): Requirement =>
  ({ returnType: type }) =>
    type.kind !== 'error' && (!isClass(type, `kotlin.${name}`) || isMarkedNullable(type)) && `return \`${name}\``;

const plain = (parameters: FunctionSymbol['parameters']): string | false =>
  parameters.some(({ hasDefault, varargElement }) => hasDefault || varargElement) &&
  'not take its operand as a `vararg` or with a default value';
const plainParameters: Requirement = ({ parameters }) => plain(parameters);
const plainValue: Requirement = ({ parameters }) => plain(parameters.slice(-1));
const notSuspend: Requirement = (symbol) => symbol.has('suspend') && 'not be `suspend`';

const takesProperty: Requirement = ({ parameters: [, { type }] }) =>
  !isSubtype(classType(builtinClass('kotlin.reflect.KProperty'), [STAR]), type) &&
  'take a `KProperty<*>` as its second parameter';

const returnsReceiver: Requirement = ({ returnType, receiverType, owner }) =>
  !isSubtype(returnType, receiverType ?? owner?.type ?? returnType) && 'return a subtype of its receiver';

const replacesEquals: Requirement = (symbol) => !overridesAny(symbol) && 'override `equals(other: Any?)`';

const BINARY = [takes(1), plainParameters];
const DELEGATE = [plainParameters, takesProperty, notSuspend];
const SHAPES: [names: RegExp, requirements: Requirement[]][] = [
  [/^(plus|minus|times|div|rem|rangeTo|rangeUntil)$/, BINARY],
  [/^(plus|minus|times|div|rem)Assign$/, [...BINARY, returns('Unit')]],
  [/^(unaryPlus|unaryMinus|not|iterator|next|component\d+)$/, [takes(0)]],
  [/^(inc|dec)$/, [returnsReceiver]],
  [/^get$/, [takes(1, Infinity)]],
  [/^set$/, [takes(2, Infinity), plainValue]],
  [/^invoke$/, []],
  [/^contains$/, [...BINARY, returns('Boolean')]],
  [/^compareTo$/, [...BINARY, returns('Int')]],
  [/^hasNext$/, [takes(0), returns('Boolean')]],
  [/^equals$/, [replacesEquals]],
  [/^getValue$/, [takes(2, Infinity), ...DELEGATE]],
  [/^setValue$/, [takes(3, Infinity), ...DELEGATE]],
  [/^provideDelegate$/, [takes(2), ...DELEGATE]],
];

export function isOperatorName(name: string): boolean {
  return SHAPES.some(([names]) => names.test(name));
}

function operatorFault(symbol: FunctionSymbol): string | undefined {
  const shape = SHAPES.find(([names]) => names.test(symbol.name));
  if (!shape) return `No operator is called \`${symbol.name}\`.`;
  if (!symbol.owner && !symbol.receiverType) return 'An operator must be a member or an extension.';
  for (const requirement of shape[1]) {
    const missing = requirement(symbol);
    if (missing) return `The operator \`${symbol.name}\` must ${missing}.`;
  }
  return undefined;
}

export const operators = forCallables((symbol, { reporter }) => {
  if (symbol.kind !== 'function' || symbol.declaration?.kind !== 'function') return;
  const operator = findModifier(symbol.declaration, 'operator');
  const fault = operator && operatorFault(symbol);
  if (fault) reporter.error('INAPPLICABLE_OPERATOR_MODIFIER', operator, fault);
  const infix = findModifier(symbol.declaration, 'infix');
  if (
    infix &&
    (!(symbol.owner ?? symbol.receiverType) || symbol.parameters.length !== 1 || symbol.parameters[0].varargElement)
  ) {
    reporter.error(
      'INAPPLICABLE_INFIX_MODIFIER',
      infix,
      'An `infix` function must be a member or an extension with exactly one parameter.',
    );
  }
});
