/** The families of interfaces behind function types, which kotlinc makes up for any number of parameters. */
const FAMILIES = new Map<string, (typeArguments: string, parameters: string, arity: number) => string>([
  ['kotlin.Function', (_, parameters) => `Function<R> { abstract operator fun invoke(${parameters}): R }`],
  [
    'kotlin.coroutines.SuspendFunction',
    (_, parameters) => `Function<R> { abstract suspend operator fun invoke(${parameters}): R }`,
  ],
  ['kotlin.reflect.KFunction', (args, _, arity) => `KFunction<R>, Function${arity}<${args}>`],
  [
    'kotlin.reflect.KSuspendFunction',
    (args, _, arity) => `KFunction<R>, kotlin.coroutines.SuspendFunction${arity}<${args}>`,
  ],
]);

/** The declaration of an interface such as `kotlin.Function2`, if that is what the name means. */
export function functionInterfaceText(packageName: string, name: string): string | undefined {
  const match = /^(\D+)(0|[1-9]\d{0,3})$/.exec(name);
  const describe = match && FAMILIES.get(`${packageName}.${match[1]}`);
  if (!describe) return undefined;
  const arity = Number(match[2]);
  const inputs = Array.from({ length: arity }, (_, index) => `P${index + 1}`);
  const typeParameters = [...inputs.map((input) => `in ${input}`), 'out R'].join(', ');
  const parameters = inputs.map((input) => `${input.toLowerCase()}: ${input}`).join(', ');
  return `interface ${name}<${typeParameters}> : ${describe([...inputs, 'R'].join(', '), parameters, arity)}`;
}
