/** Errors that come from type arguments being gone at run time. */
import type { Cause, Finding } from '../../symbols/reporter';
import { isClass } from '../../types/builtins';
import { isFunctionClass } from '../../types/function-types';
import { mapArguments } from '../../types/substitution';
import type { TypeParameterSymbol } from '../../types/symbol';
import { lowerBound, STAR } from '../../types/type';
import { headerOf } from '../as-declared';
import { callsAt } from '../cursor';
import { code, ownerOf, quoteSignature } from '../wording/phrases';
import type { Context, Draft, Reason } from './explanation';

function whyErased(parameter: TypeParameterSymbol): Reason[] {
  const [name, owner] = [code(parameter.name), ownerOf(parameter)];
  const remedy =
    parameter.container.kind === 'class'
      ? `A class cannot keep its ${name}. It can be given a \`KClass\` or a function that does the job instead.`
      : `An \`inline\` function with \`reified ${parameter.name}\` is different: its body is copied to each call, where ${name} is known.`;
  return [
    {
      text: `${owner} is compiled once, for every ${name}, and is never told which one it is working with. This is called erasure.`,
      at: headerOf(parameter),
    },
    { text: remedy },
  ];
}

export function explainErased(
  finding: Finding,
  { actual, expected }: Cause & { kind: 'erased' },
  { names }: Context,
): Draft | undefined {
  const target = lowerBound(expected);
  const isCast = finding.code === 'UNCHECKED_CAST';
  const late: Reason[] = isCast
    ? [
        {
          text: 'So the cast would let a wrong value through. The `ClassCastException` comes later, on a line that uses the value.',
          holds: false,
        },
      ]
    : [];
  if (target.kind === 'parameter') {
    const consequence = isCast ? 'this cast cannot check it' : 'there is nothing to test against';
    const [erased, remedy] = whyErased(target.symbol);
    return {
      summary: `At run time nobody knows what ${code(target.symbol.name)} is, so ${consequence}.`,
      steps: [erased, ...late, remedy],
    };
  }
  if (target.kind !== 'class') return undefined;
  if (isClass(target, 'kotlin.Array')) {
    return {
      summary: `The compiler cannot prove that this is ${names.a(target)}, and what the JVM checks at run time is looser than Kotlin’s rules.`,
      steps: [
        {
          text: 'Unlike other objects, an array remembers the class of its elements, though not their type arguments.',
        },
        {
          text: 'But the JVM lets an array of a subclass pass as an array of its superclass. A wrong write then fails later, with `ArrayStoreException`.',
          holds: false,
        },
      ],
    };
  }
  const bare = isFunctionClass(target.symbol)
    ? 'a function'
    : names.a(mapArguments({ ...target, nullable: false }, () => STAR));
  return {
    summary: `At run time the ${isCast ? 'cast' : 'test'} can see that a value is ${bare}, but not that it is ${names.a(target)}, because an object does not remember its type arguments.`,
    steps: [
      { text: 'Type arguments are checked by the compiler and then thrown away. This is called erasure.' },
      {
        text: `The value is only known to be ${names.a(names.asWritten(actual))}, which does not guarantee those type arguments.`,
      },
      ...(isCast ? late : [{ text: `You can test whether it is ${bare}, and then test what you take out of it.` }]),
    ],
  };
}

export function explainNotReified(
  finding: Finding,
  { parameter }: Cause & { kind: 'notReified' },
  { file }: Context,
): Draft {
  const name = code(parameter.name);
  const callee = callsAt(file, finding.start)
    .map(({ call }) => call.symbol)
    .find(({ typeParameters }) => typeParameters.some(({ reified }) => reified));
  const need = callee && {
    text: `${quoteSignature(callee)} has a \`reified\` type parameter, so each call must supply a real class.`,
    at: headerOf(callee),
  };
  return {
    summary: `${callee ? code(callee.name) : 'This'} needs the real class of ${name} at run time, and by then nobody knows what ${name} is.`,
    steps: [...(need ? [need] : []), ...whyErased(parameter)],
  };
}
