/** The places where a value must be known at compile time: `const val` and annotations. */
import { hasModifier, unwrap, type Expression } from '../../syntax/ast';
import { isClass } from '../../types/builtins';
import type { CheckContext, Rule } from '../rule';
import { constancyOf, isConstantType } from './constants';
import { classesOf } from './disjoint-types';

interface Fault {
  code: string;
  at: Expression;
  message: string;
}

function constantFaults(value: Expression, code: string, { semantics }: CheckContext): Fault[] {
  const constancy = constancyOf(value, semantics);
  if (constancy === 'constant') return [];
  const needed = 'This value must be known at compile time';
  return constancy === 'plainVal'
    ? [
        {
          code: 'NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION',
          at: value,
          message: `${needed}, so it can use only a \`const val\`.`,
        },
      ]
    : [{ code, at: value, message: `${needed}: literals, other constants, and operators on them.` }];
}

function arrayFaults(array: Expression, elements: readonly Expression[], context: CheckContext): Fault[] {
  const faults = elements.flatMap((element) => argumentFaults(element, context));
  const message = 'Every element of this array must be known at compile time.';
  return faults.length > 0
    ? [...faults, { code: 'NON_CONST_VAL_USED_IN_CONSTANT_EXPRESSION', at: array, message }]
    : [];
}

/** An annotation also takes enum entries, class literals, other annotations, and arrays of all these. */
function argumentFaults(expression: Expression, context: CheckContext): Fault[] {
  const { semantics } = context;
  const value = unwrap(expression);
  const symbol = semantics.calls.get(value)?.symbol;
  const type = semantics.types.get(value);
  if (value.kind === 'collectionLiteral') return arrayFaults(value, value.elements, context);
  if (!type || type.kind === 'error') return [];
  if (value.kind === 'call' && symbol) {
    const makesArray = symbol.source.packageName === 'kotlin' && /^(emptyArray|\w*[aA]rrayOf)$/.test(symbol.name);
    const values = value.args.map((argument) => argument.value);
    if (makesArray) return arrayFaults(value, values, context);
    if (symbol.owner?.classKind === 'annotation') return values.flatMap((one) => argumentFaults(one, context));
  }
  if (isClass(type, 'kotlin.reflect.KClass')) {
    const ofClass =
      value.kind === 'classLiteral' &&
      (semantics.referenceTypes.has(value) || semantics.qualifiers.has(value.receiver));
    if (ofClass && semantics.referenceTypes.get(value)?.kind !== 'parameter') return [];
    return [
      {
        code: 'ANNOTATION_ARGUMENT_MUST_BE_KCLASS_LITERAL',
        at: value,
        message: 'Write `Name::class` here, with the name of a class.',
      },
    ];
  }
  if (classesOf(type).some(({ classKind }) => classKind === 'enum')) {
    if (symbol?.kind === 'variable' && symbol.variableKind === 'enumEntry') return [];
    return [
      { code: 'ANNOTATION_ARGUMENT_MUST_BE_ENUM_CONST', at: value, message: 'Name an entry of the enum directly.' },
    ];
  }
  return constantFaults(value, 'ANNOTATION_ARGUMENT_MUST_BE_CONST', context);
}

function report(faults: readonly Fault[], { reporter }: CheckContext): void {
  for (const { code, at, message } of faults) reporter.error(code, at, message);
}

export const constantValues: Rule = {
  property(node, context) {
    if (!node.initializer || node.binding.keyword !== 'val' || !hasModifier(node, 'const')) return;
    const symbol = context.semantics.symbols.get(node);
    if (symbol?.kind !== 'variable' || symbol.visibility === 'local') return;
    // A `const val` of another type, or in another place, has an error of its own.
    const isPlaced = !symbol.owner || symbol.owner.classKind === 'object';
    if (isPlaced && isConstantType(symbol.type) && !node.getter) {
      report(constantFaults(node.initializer, 'CONST_VAL_WITH_NON_CONST_INITIALIZER', context), context);
    }
  },
  annotation(node, context) {
    for (const { value } of node.args) report(argumentFaults(value, context), context);
  },
  class(node, context) {
    if (!hasModifier(node, 'annotation')) return;
    for (const { defaultValue } of node.primaryConstructor?.parameters ?? []) {
      const [fault] = defaultValue ? argumentFaults(defaultValue, context) : [];
      if (fault) report([{ ...fault, code: 'ANNOTATION_PARAMETER_DEFAULT_VALUE_MUST_BE_CONSTANT' }], context);
    }
  },
};
