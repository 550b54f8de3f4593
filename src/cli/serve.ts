import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULT_PORT, HOST, localUrl } from './address';
import { EXIT, stringOption, UsageError, type Invocation } from './command';
import { createStaticServer } from './static-server';

/** This file is built into `dist/cli`, beside `dist/app`. */
const APP = join(dirname(fileURLToPath(import.meta.url)), '..', 'app');

export async function serve(invocation: Invocation, root = APP): Promise<number> {
  const port = parsePort(stringOption(invocation, 'port') ?? String(DEFAULT_PORT));
  if (!existsSync(join(root, 'index.html'))) return fail('The app is not built. Run `npm run build` first.');

  const server = createStaticServer(root).listen(port, HOST);
  try {
    await once(server, 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const advice = 'Choose another with --port N, or let --port 0 pick a free one.';
    if (code === 'EADDRINUSE') return fail(`Port ${port} is already in use. ${advice}`);
    return fail(code === 'EACCES' ? `You have no permission to use port ${port}. ${advice}` : message);
  }
  console.log(`Variance Lab is at ${localUrl((server.address() as AddressInfo).port)}\nPress Ctrl+C to stop.`);
  await once(server, 'close');
  return EXIT.ok;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`The port must be a number from 0 to 65535, not "${text}".`);
}

function fail(message: string): number {
  console.error(`variance-lab: ${message}`);
  return EXIT.errors;
}
