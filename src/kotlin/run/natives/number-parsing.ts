import { fail } from '../runtime/exceptions';
import { unsupported } from '../runtime/halt';
import { digitOf } from './text/characters';

const BAD_NUMBER = 'java.lang.NumberFormatException';

function badInput(text: string, radix = 10): never {
  fail(BAD_NUMBER, `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

/** Without `bits` there is no limit on the size. */
export function parseInteger(text: string | null, radix: number, bits?: number): bigint {
  if (text === null) fail(BAD_NUMBER, 'Cannot parse null string');
  const digits = text.replace(/^[-+]/, '');
  if (digits === '') badInput(text, radix);
  let magnitude = 0n;
  for (let index = 0; index < digits.length; index++) {
    const digit = digitOf(digits.charCodeAt(index), radix);
    if (digit < 0) badInput(text, radix);
    magnitude = magnitude * BigInt(radix) + BigInt(digit);
  }
  const value = text[0] === '-' ? -magnitude : magnitude;
  if (bits === undefined || BigInt.asIntN(bits, value) === value) return value;
  if (BigInt.asIntN(32, value) === value) fail(BAD_NUMBER, `Value out of range. Value:"${text}" Radix:${radix}`);
  return badInput(text, radix);
}

const FLOATING = /^[-+]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?[fFdD]?)$/;

export function parseFloating(text: string): number {
  const trimmed = text.trim();
  if (trimmed === '') fail(BAD_NUMBER, 'empty String');
  if (FLOATING.test(trimmed)) return Number(trimmed.replace(/(?<=[\d.])[fFdD]$/, ''));
  if (/^[-+]?0x[\da-f.]+p/i.test(trimmed)) unsupported('hexadecimal floating-point text');
  return /^[-+]?\d*\.\d*\./.test(trimmed) ? fail(BAD_NUMBER, 'multiple points') : badInput(trimmed);
}
