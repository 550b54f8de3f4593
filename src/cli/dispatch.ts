import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { EXIT, UsageError, type Command, type Invocation } from './command';
import { COMMANDS, DEFAULT_COMMAND } from './commands';
import { commandHelp, generalHelp } from './help';

/** Runs the command that the arguments name, and resolves to the exit status. */
export async function dispatch(args: readonly string[]): Promise<number> {
  try {
    return await runCommand(args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`variance-lab: ${error.message}\nSee variance-lab --help.`);
    return EXIT.misuse;
  }
}

async function runCommand(args: readonly string[]): Promise<number> {
  const [first = DEFAULT_COMMAND, ...others] = args;
  if (['--version', '-v'].includes(first)) return print(version);
  if (['--help', '-h', 'help'].includes(first)) {
    return others.length > 0 ? runCommand([others[0], '--help']) : print(generalHelp());
  }

  const [name, rest] = first.startsWith('-') ? [DEFAULT_COMMAND, args] : [first, others];
  if (!Object.hasOwn(COMMANDS, name)) {
    const hint = name.endsWith('.kt')
      ? `To check that file: variance-lab check ${name}`
      : `The commands are ${Object.keys(COMMANDS).join(', ')}.`;
    throw new UsageError(`There is no command "${name}". ${hint}`);
  }
  const command = COMMANDS[name];
  const invocation = parse(name, command, rest);
  if (invocation.options.help) return print(commandHelp(name, command));
  requireFiles(name, command, invocation.files);
  return command.run(invocation);
}

function parse(name: string, command: Command, args: readonly string[]): Invocation {
  const declared = Object.entries(command.options).map(
    ([option, { value }]) => [option, { type: value ? 'string' : 'boolean' }] as const,
  );
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: { ...Object.fromEntries(declared), help: { type: 'boolean', short: 'h' } },
    // The faults are found below, to word them for people.
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option' || token.name === 'help') continue;
    if (!Object.hasOwn(command.options, token.name)) throw new UsageError(`${name} has no option ${token.rawName}.`);
    const { value } = command.options[token.name];
    if (value && token.value === undefined) throw new UsageError(`Write ${token.rawName} ${value}, with a value.`);
    if (!value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
  }
  return { options: values, files: positionals };
}

function requireFiles(name: string, { files: wanted }: Command, files: readonly string[]): void {
  if (wanted === 'none' && files.length > 0) throw new UsageError(`${name} takes no file, but got "${files[0]}".`);
  if (wanted !== 'none' && files.length === 0) throw new UsageError(`${name} needs a Kotlin file.`);
  if (wanted === 'one' && files.length > 1) throw new UsageError(`${name} takes one file, but got ${files.length}.`);
}

function print(text: string): number {
  console.log(text);
  return EXIT.ok;
}
