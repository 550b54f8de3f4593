/** Code and its view as a link. `docs/formats.md` states the format. */
import { deflateSync, Inflate } from 'fflate';
import { checksum, CHECKSUM_LENGTH } from './checksum';
import { isJsonObject, type JsonObject } from './json';
import { routeHref } from './routes';

export interface SharedState {
  code: string;
  lesson?: string;
  panel?: string;
  /** An offset into `code`. The diagram follows the cursor. */
  cursor?: number;
  diagram?: JsonObject;
}

export type LinkFault = 'damaged' | 'newer' | 'too-large';
export type DecodedLink = { ok: true; state: SharedState } | { ok: false; fault: LinkFault };

const VERSION = 1;
const MAX_BYTES = 1024 * 1024;
/** Deflate expands at most 1,032 times, so one step overshoots the limit by a quarter of a megabyte at worst. */
const INFLATE_STEP = 256;

export class TooLargeToShareError extends Error {
  constructor() {
    super('This code is too large for a link: the limit is 1 MB.');
  }
}

// Base64 in letters and digits alone: chat apps turn `_` into italics and `--` into a dash.
const ESCAPES: Record<string, string> = { Z: 'Z0', '+': 'Z1', '/': 'Z2', '=': '' };
const UNESCAPES: Record<string, string> = { Z0: 'Z', Z1: '+', Z2: '/' };

function toLetters(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replace(/[Z+/=]/g, (character) => ESCAPES[character]);
}

function fromLetters(letters: string): Uint8Array {
  const binary = atob(letters.replace(/Z[012]/g, (escape) => UNESCAPES[escape]));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Gives null as soon as the text outgrows the limit. */
function inflateWithinLimit(bytes: Uint8Array): string | null {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const inflate = new Inflate((chunk, final) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let start = 0; start < bytes.length && size <= MAX_BYTES; start += INFLATE_STEP) {
    inflate.push(bytes.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= bytes.length);
  }
  return size > MAX_BYTES ? null : text;
}

function toSharedState(value: unknown): SharedState | null {
  if (!isJsonObject(value) || typeof value.code !== 'string') return null;
  const state: SharedState = { code: value.code };
  if (typeof value.lesson === 'string') state.lesson = value.lesson;
  if (typeof value.panel === 'string') state.panel = value.panel;
  if (typeof value.cursor === 'number' && value.cursor >= 0) state.cursor = Math.floor(value.cursor);
  if (isJsonObject(value.diagram)) state.diagram = value.diagram;
  return state;
}

/** @throws TooLargeToShareError */
export function encodePayload(state: SharedState): string {
  const json = new TextEncoder().encode(JSON.stringify(state));
  if (json.length > MAX_BYTES) throw new TooLargeToShareError();
  const data = toLetters(deflateSync(json, { level: 9 }));
  return `${VERSION}/${data}${checksum(data)}`;
}

export function decodePayload(payload: string): DecodedLink {
  // Mail wraps long lines.
  const match = /^([1-9]\d*)\/([A-Za-z0-9]*)/.exec(payload.replace(/\s/g, ''));
  if (!match) return { ok: false, fault: 'damaged' };
  const [, version, body] = match;
  if (Number(version) > VERSION) return { ok: false, fault: 'newer' };
  const data = body.slice(0, -CHECKSUM_LENGTH);
  if (checksum(data) !== body.slice(-CHECKSUM_LENGTH)) return { ok: false, fault: 'damaged' };
  try {
    const json = inflateWithinLimit(fromLetters(data));
    if (json === null) return { ok: false, fault: 'too-large' };
    const state = toSharedState(JSON.parse(json));
    return state ? { ok: true, state } : { ok: false, fault: 'damaged' };
  } catch {
    return { ok: false, fault: 'damaged' };
  }
}

/**
 * The link that opens `state` in the app served at `base`.
 * @throws TooLargeToShareError
 */
export function permalink(base: string, state: SharedState): string {
  return base.replace(/#.*/s, '') + routeHref({ page: 'shared', payload: encodePayload(state) });
}
