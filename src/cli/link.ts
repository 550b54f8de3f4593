import { permalink, TooLargeToShareError } from '../sharing/permalink';
import { DEFAULT_PORT, localUrl } from './address';
import { EXIT, stringOption, UsageError, type Invocation } from './command';
import { forEachSource } from './source-files';

export function link(invocation: Invocation): Promise<number> {
  const base = parseBase(stringOption(invocation, 'base') ?? localUrl(DEFAULT_PORT));
  return forEachSource(invocation, (file, code) => {
    try {
      console.log(permalink(base, { code }));
      return EXIT.ok;
    } catch (error) {
      if (!(error instanceof TooLargeToShareError)) throw error;
      console.error(`variance-lab: ${file}: ${error.message}`);
      return EXIT.errors;
    }
  });
}

function parseBase(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new UsageError(`--base needs an address that starts with http:// or https://, not "${text}".`);
  }
  // The page loads its files by relative paths, so a folder needs its final slash.
  if (!/(\/|\.html?)$/.test(url.pathname)) url.pathname += '/';
  return url.href;
}
