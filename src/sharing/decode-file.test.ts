import { expect, test } from 'vitest';
import { decodeFile } from './decode-file';

const TEXT = 'val größe = "€ 🐕"\nval b = 1\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(new Uint32Array([...text].map((char) => char.codePointAt(0))).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from('\uFEFF' + TEXT)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a trailing Ctrl-Z', Buffer.from(TEXT + '\x1a')],
  ['UTF-16LE', utf16('\uFEFF' + TEXT)],
  ['UTF-16BE', utf16('\uFEFF' + TEXT).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
  ['UTF-32LE', utf32('\uFEFF' + TEXT)],
  ['UTF-32BE without a mark', utf32(TEXT).swap32()],
])('%s reads as the clean text', (_name, bytes) => {
  expect(decodeFile(bytes)).toEqual({ ok: true, text: TEXT, encoding: expect.any(String) });
});

test('an empty file is empty text', () => {
  expect(decodeFile(new Uint8Array())).toMatchObject({ ok: true, text: '' });
});

test('other bytes are read as Windows-1252, and the notice says so', () => {
  expect(decodeFile(Buffer.from('a\n\x93\xe9\x94', 'latin1'))).toMatchObject({
    text: 'a\n“é”',
    notice: expect.stringMatching(/^Line 2 .* Windows-1252/),
  });
});

test('a named legacy encoding is used, but not for a UTF-8 file', () => {
  expect(decodeFile(Buffer.from([0xea, 0xee, 0xf2]), 'windows-1251')).toMatchObject({ text: 'кот' });
  expect(decodeFile(Buffer.from('кот'), 'windows-1251')).toMatchObject({ text: 'кот' });
});

test('binary and cut-off files are refused', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  expect(decodeFile(png)).toEqual({ ok: false, message: expect.stringContaining('not a text file') });
  expect(decodeFile(utf16('\uFEFFval').subarray(0, 7))).toEqual({
    ok: false,
    message: expect.stringContaining('UTF-16LE'),
  });
});
