import type { Command } from './command';
import { COMMANDS } from './commands';

const FILE_OPERANDS = { none: '', one: ' FILE', many: ' FILE...' };

const EXIT_STATUS = `Exit status:
  0  no errors
  1  a file has errors, or the command failed
  2  misuse, or a file that cannot be read
  3  no errors, but a file uses something that Variance Lab does not check`;

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function optionRows(command: Command): [string, string][] {
  return Object.entries(command.options).map(([name, { value, description }]) => [
    value ? `--${name} ${value}` : `--${name}`,
    description,
  ]);
}

function usage(name: string, command: Command): string {
  const options = optionRows(command).map(([option]) => ` [${option}]`);
  return `variance-lab ${name}${options.join('')}${FILE_OPERANDS[command.files]}`;
}

export function commandHelp(name: string, command: Command): string {
  const standardInput = command.files === 'none' ? '' : ' The file - is standard input.';
  return [
    `Usage: ${usage(name, command)}`,
    `${command.summary}.${standardInput}`,
    `Options:\n${table(optionRows(command))}`,
    EXIT_STATUS,
  ].join('\n\n');
}

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS);
  return [
    'Variance Lab: learn Kotlin generics by breaking them.',
    `Usage:\n${commands.map(([name, command]) => `  ${usage(name, command)}`).join('\n')}`,
    `Commands:\n${table(commands.map(([name, command]) => [name, command.summary]))}`,
    `Options:\n${table([
      ['-h, --help', "show this help, or after a command, that command's"],
      ['-v, --version', 'show the version'],
    ])}`,
    EXIT_STATUS,
  ].join('\n\n');
}
