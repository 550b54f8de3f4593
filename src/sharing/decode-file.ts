/** Turns the bytes of a source file into text, for the page and the command line alike. */

export type DecodedFile =
  /** `notice` is present when the encoding had to be assumed. */
  { ok: true; text: string; encoding: string; notice?: string } | { ok: false; message: string };

/** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

const ASSUMED_ENCODING = 'windows-1252';

/**
 * Line ends become `\n`, and a byte-order mark is dropped. `legacyEncoding` is for a file that is not Unicode;
 * without it, such a file is read as Windows-1252 with a notice.
 */
export function decodeFile(bytes: Uint8Array, legacyEncoding?: string): DecodedFile {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const unicode = marked ?? unmarkedWideEncoding(bytes);
  if (unicode) return decodeAs(bytes, unicode);
  if (bytes.includes(0)) return NOT_TEXT;
  const utf8 = decodeAs(bytes, 'utf-8');
  if (utf8.ok) return utf8;
  if (legacyEncoding) return decodeAs(bytes, legacyEncoding);

  const assumed = decodeAs(bytes, ASSUMED_ENCODING);
  if (!assumed.ok) return assumed;
  const notice =
    `Line ${firstInvalidLine(bytes)} is not valid UTF-8, so the file was read as Windows-1252. ` +
    'If letters look wrong, save the file as UTF-8.';
  return { ...assumed, notice };
}

export function isKnownEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}

const NOT_TEXT: DecodedFile = {
  ok: false,
  message: 'This is not a text file: it holds NUL bytes. Choose a Kotlin source file (.kt).',
};

function decodeAs(bytes: Uint8Array, encoding: string): DecodedFile {
  let text: string;
  try {
    text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes, encoding === 'utf-32le')
      : decodeStrictly(bytes, encoding);
  } catch {
    return { ok: false, message: `The file is not valid ${encoding.toUpperCase()}. Save it again as UTF-8.` };
  }
  if (text.includes('\0')) return NOT_TEXT;
  // Ctrl-Z is the end-of-file mark that some Windows tools still append.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  return { ok: true, encoding, text: text.replace(/^\uFEFF+/, '').replace(/\r{1,2}\n|\r/g, '\n') };
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no curly quotes or euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

/** Source code is mostly ASCII, so the places of its zero bytes give a wide encoding away. */
function unmarkedWideEncoding(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0, 0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 4]++;
  });
  const pattern = zeros.map((count) => (count > sample.length / 8 ? '0' : 'x')).join('');
  return { x0x0: 'utf-16le', '0x0x': 'utf-16be', x000: 'utf-32le', '000x': 'utf-32be' }[pattern];
}

function firstInvalidLine(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  return text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
}
