/** Which parameter each argument is for. */
import type { Span } from '../../syntax/ast';
import { classBoundsOf } from '../../types/hierarchy';
import type { VariableSymbol } from '../../types/symbol';
import type { ClassType } from '../../types/type';
import type { Target } from './candidate';
import type { CallArgument, CallSite } from './site';

export interface MappingError {
  code: string;
  at: Span;
  message: string;
}

export interface ArgumentMapping {
  /** By argument; nothing for one that has no parameter. */
  parameters: (VariableSymbol | undefined)[];
  /** How many parameters are left to their defaults. */
  defaults: number;
  errors: MappingError[];
}

export interface ParameterList {
  parameters: readonly VariableSymbol[];
  hasDefault(index: number): boolean;
  /** Several, if the supertypes that declare the function disagree. */
  namesOf(index: number): readonly string[];
  /** False for Java methods and function types. */
  hasNames: boolean;
}

/** What a parameter is called: in each declaration that the target stands for, or in the function type that is invoked. */
export function parameterNames(
  { alike, variable, dispatch }: Target,
  parameters: readonly VariableSymbol[],
  index: number,
): string[] {
  const holder = variable?.symbol.declaration;
  const written = holder && 'type' in holder && holder.type?.kind === 'functionType' ? holder.type.parameters : [];
  const label = written[written.length - parameters.length + index]?.name;
  if (label) return [label.text];
  // `by` generates an override, whose names settle the matter.
  const delegates = ({ symbol }: ClassType): boolean => symbol.declaration.supertypes.some(({ delegate }) => delegate);
  if (!alike || (dispatch && classBoundsOf(dispatch.type).some(delegates))) return [parameters[index].name];
  const named = alike.map(({ symbol }) => symbol).filter(({ source }) => source.origin === 'user');
  return [
    parameters[index].name,
    ...named.flatMap((other) => (other.kind === 'function' ? other.parameters[index].name : [])),
  ];
}

/** The usual case: each argument is for the parameter at its own position. */
export function isOneToOne(args: readonly CallArgument[], parameters: readonly VariableSymbol[]): boolean {
  if (args.length !== parameters.length) return false;
  for (let i = 0; i < args.length; i++) {
    const { name, spread, last } = args[i];
    if (name || spread || (last && i < args.length - 1) || parameters[i].varargElement) return false;
  }
  return true;
}

export function mapArguments(site: CallSite, list: ParameterList): ArgumentMapping {
  const { parameters } = list;
  const mapping: ArgumentMapping = { parameters: [], defaults: 0, errors: [] };
  const fail = (code: string, at: Span, message: string): undefined => void mapping.errors.push({ code, at, message });
  const tooMany = (argument: CallArgument): undefined =>
    fail('TOO_MANY_ARGUMENTS', argument.at, `\`${site.name}\` has no parameter for this argument.`);
  let next = 0;
  let inOrder = true;
  let sawLast = false;

  const byName = (argument: CallArgument, name: NonNullable<CallArgument['name']>): VariableSymbol | undefined => {
    if (!list.hasNames)
      fail('NAMED_ARGUMENTS_NOT_ALLOWED', name, 'A Java method or a function value takes no named arguments.');
    const index = parameters.findIndex((_, i) => list.namesOf(i).includes(name.text));
    const parameter: VariableSymbol | undefined = parameters[index];
    if (!parameter)
      return fail('NAMED_PARAMETER_NOT_FOUND', name, `\`${site.name}\` has no parameter named \`${name.text}\`.`);
    if (list.hasNames && list.namesOf(index).some((other) => other !== name.text))
      fail(
        'NAME_FOR_AMBIGUOUS_PARAMETER',
        name,
        'The supertypes give this parameter different names. Pass it by position.',
      );
    if (mapping.parameters.includes(parameter))
      return fail('ARGUMENT_PASSED_TWICE', argument.at, `\`${name.text}\` has been given a value already.`);
    if (inOrder && parameters[next] === parameter) next++;
    else inOrder = false;
    return parameter;
  };

  const lastParameter = (argument: CallArgument): VariableSymbol | undefined => {
    if (sawLast)
      return fail('MANY_LAMBDA_EXPRESSION_ARGUMENTS', argument.at, 'Only one lambda may follow the parentheses.');
    sawLast = true;
    const parameter = parameters.at(-1);
    if (parameter?.varargElement && !site.form) {
      return fail(
        'VARARG_OUTSIDE_PARENTHESES',
        argument.at,
        'The value of a `vararg` has to stand inside the parentheses.',
      );
    }
    return parameter && !mapping.parameters.includes(parameter) ? parameter : tooMany(argument);
  };

  const byPosition = (argument: CallArgument): VariableSymbol | undefined => {
    if (!inOrder) {
      return fail(
        'MIXING_NAMED_AND_POSITIONAL_ARGUMENTS',
        argument.at,
        'After a named argument that is out of order, every argument needs its name.',
      );
    }
    const parameter: VariableSymbol | undefined = parameters[next];
    if (!parameter?.varargElement) next++;
    return parameter ?? tooMany(argument);
  };

  for (const argument of site.args) {
    const parameter = argument.name
      ? byName(argument, argument.name)
      : argument.last
        ? lastParameter(argument)
        : byPosition(argument);
    if (argument.spread && parameter && !parameter.varargElement) {
      fail('NON_VARARG_SPREAD', argument.at, '`*` spreads an array only into a `vararg` parameter.');
    }
    mapping.parameters.push(parameter);
  }
  for (let i = 0; i < parameters.length; i++) {
    const parameter = parameters[i];
    if (mapping.parameters.includes(parameter)) continue;
    if (list.hasDefault(i)) mapping.defaults++;
    else if (!parameter.varargElement)
      fail('NO_VALUE_FOR_PARAMETER', site.at, `No value is given for \`${parameter.name}\`.`);
  }
  return mapping;
}
