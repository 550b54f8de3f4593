/** Three charsets. */
import { classNamed } from '../../runtime/classes';
import { unsupported } from '../../runtime/halt';
import type { NativeModule, Natives } from '../../runtime/native';
import { oncePerRun } from '../../runtime/per-run';
import { byte, Instance, type Boxed, type Value } from '../../runtime/values';

class Named extends Instance {
  constructor(readonly name: string) {
    super(classNamed('java.nio.charset.Charset'));
  }
}

function constants(names: Record<string, string>): Record<string, () => Named> {
  return Object.fromEntries(Object.entries(names).map(([key, name]) => [key, oncePerRun(() => new Named(name))]));
}

const CHARSETS = constants({
  UTF_8: 'UTF-8',
  US_ASCII: 'US-ASCII',
  ISO_8859_1: 'ISO-8859-1',
});

function forName(name: string): Named {
  return CHARSETS[name.toUpperCase().replaceAll('-', '_')]?.() ?? unsupported(`the charset ${name}`);
}

/** How many characters a charset of single bytes has. Absent for UTF-8, the default. */
function sizeOf(given: Value): number | undefined {
  const charset = typeof given === 'string' ? forName(given) : given;
  return charset === CHARSETS.US_ASCII() ? 128 : charset === CHARSETS.ISO_8859_1() ? 256 : undefined;
}

export function encode(text: string, charset: Value): Boxed[] {
  const size = sizeOf(charset);
  if (!size) return Array.from(new TextEncoder().encode(text), byte);
  return Array.from(text, (character) => byte((character.charCodeAt(0) < size ? character : '?').charCodeAt(0)));
}

export function decode(bytes: Boxed[], charset: Value): string {
  const codes = Uint8Array.from(bytes, ({ value }) => value);
  const size = sizeOf(charset);
  if (!size) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(codes);
  return Array.from(codes, (code) => String.fromCharCode(code < size ? code : 0xfffd)).join('');
}

const NAMED: Natives = { name: ({ name }: Named) => name, toString: ({ name }: Named) => name };

export const charsets: NativeModule = {
  classes: {
    'kotlin.text.Charsets': { state: Instance, methods: CHARSETS },
    'java.nio.charset.Charset': { methods: NAMED },
  },
  functions: {
    'java.nio.charset.Charset': {
      defaultCharset: CHARSETS.UTF_8,
      forName,
    },
    'java.nio.charset.StandardCharsets': CHARSETS,
  },
};
