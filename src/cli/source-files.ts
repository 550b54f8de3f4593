import { createReadStream } from 'node:fs';
import { decodeFile, isKnownEncoding } from '../sharing/decode-file';
import { EXIT, stringOption, UsageError, worstStatus, type Invocation } from './command';

/** Far above the checker's own limit, which gives the usual diagnostic. This one only bounds memory. */
const MAX_BYTES = 32 << 20;

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder. Name the .kt files in it.',
  EACCES: 'You have no permission to read this file.',
};

class UnreadableFile extends Error {}

async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BYTES) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UnreadableFile(READ_FAULTS[code] ?? message);
  }
  if (size > MAX_BYTES) throw new UnreadableFile('The file is too large. The limit is 1 MB.');
  return Buffer.concat(chunks);
}

async function readSource(file: string, encoding: string | undefined): Promise<string> {
  const decoded = decodeFile(await readBytes(file), encoding);
  if (!decoded.ok) throw new UnreadableFile(decoded.message);
  if (decoded.notice) console.error(`variance-lab: ${file}: ${decoded.notice} Or name its encoding with --encoding.`);
  return decoded.text;
}

function reportUnreadable(file: string, message: string, json: boolean): void {
  console.error(`variance-lab: ${file}: ${message}`);
  if (!json) return;
  const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  printJson({ file, ms: 0, diagnostics: [{ severity: 'error', code: 'UNREADABLE_FILE', ...place, message }] });
}

/** Hands over the text of each file in turn, going on past those that cannot be read. Resolves to the exit status. */
export async function forEachSource(
  invocation: Invocation,
  handle: (file: string, text: string) => number | Promise<number>,
): Promise<number> {
  const encoding = stringOption(invocation, 'encoding');
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new UsageError(`There is no encoding "${encoding}". Examples: windows-1251, shift_jis, gbk.`);
  }
  const statuses: number[] = [];
  for (const file of invocation.files) {
    try {
      statuses.push(await handle(file, await readSource(file, encoding)));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      reportUnreadable(file, error.message, invocation.options.json === true);
      statuses.push(EXIT.misuse);
    }
  }
  return worstStatus(statuses);
}

export function printJson(value: object): void {
  console.log(JSON.stringify(value));
}
