/** The command table. A command's code is loaded only when it runs. */
import { DEFAULT_PORT, localUrl } from './address';
import type { Command, Option } from './command';

const JSON_OPTION: Option = { description: 'print one line of JSON for each file' };
const ENCODING_OPTION: Option = { value: 'NAME', description: 'the encoding of files that are not Unicode' };

export const DEFAULT_COMMAND = 'serve';

export const COMMANDS: Readonly<Record<string, Command>> = {
  serve: {
    summary: 'Serve the app on 127.0.0.1 (the default command)',
    files: 'none',
    options: { port: { value: 'N', description: `the port; ${DEFAULT_PORT} unless given, and 0 picks a free one` } },
    run: async (invocation) => (await import('./serve')).serve(invocation),
  },
  check: {
    summary: 'Report what the Kotlin compiler would say about each file',
    files: 'many',
    options: {
      json: JSON_OPTION,
      explain: { description: 'add why, the fixes, and a program that shows the harm' },
      encoding: ENCODING_OPTION,
    },
    run: async (invocation) => (await import('./check')).checkFiles(invocation),
  },
  run: {
    summary: 'Run the main function of each file',
    files: 'many',
    options: {
      anyway: { description: 'run even with errors of variance and type mismatches, which Kotlin would not' },
      json: JSON_OPTION,
      encoding: ENCODING_OPTION,
    },
    run: async (invocation) => (await import('./run')).runFiles(invocation),
  },
  link: {
    summary: 'Print the permalink that opens a file in the playground',
    files: 'one',
    options: {
      base: { value: 'URL', description: `where the app is served; ${localUrl(DEFAULT_PORT)} unless given` },
      encoding: ENCODING_OPTION,
    },
    run: async (invocation) => (await import('./link')).link(invocation),
  },
};
