import fc from 'fast-check';
import { deflateSync, Inflate } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { checksum } from './checksum';
import releasedLink from './fixtures/permalink-v1.txt?raw';
import { decodePayload, encodePayload, permalink, TooLargeToShareError } from './permalink';
import { parseRoute } from './routes';

function open(link) {
  const route = parseRoute(new URL(link).hash);
  expect(route.page).toBe('shared');
  return decodePayload(route.payload);
}

/** The format as `docs/formats.md` states it, without the encoder's limit. */
function payloadOf(json) {
  const base64 = Buffer.from(deflateSync(Buffer.from(json))).toString('base64');
  const data = base64.replaceAll('Z', 'Z0').replaceAll('+', 'Z1').replaceAll('/', 'Z2').replaceAll('=', '');
  return `1/${data}${checksum(data)}`;
}

test('a version 1 link opens', () => {
  expect(open(releasedLink.trim()).state).toEqual({
    code: 'class Box<out T>(val item: T) // größe 箱 📦\n',
    lesson: 'a-lesson',
    panel: 'why',
    cursor: 10,
    diagram: { view: 'projections' },
  });
});

test('any text survives, lone surrogates included, in letters and digits', () => {
  const text = fc
    .array(fc.integer({ min: 0, max: 0xffff }), { size: 'large' })
    .map((units) => String.fromCharCode(...units));
  fc.assert(
    fc.property(text, (code) => {
      const payload = encodePayload({ code });
      expect(payload).toMatch(/^1\/[A-Za-z0-9]+$/);
      expect(decodePayload(payload)).toEqual({ ok: true, state: { code } });
    }),
    { seed: 1 },
  );
});

describe('a link survives', () => {
  const state = { code: 'val s: List<String> = listOf("é")' };
  const link = permalink('https://example.org/lab/#/playground', state);
  const [base, fragment] = link.split('#');
  test.each([
    ['a full stop', `${link}.`],
    ['a bracket and a comma', `${link}),`],
    ['a curly quote', `${link}”`],
    ['Markdown emphasis', `${link}__`],
    ['a Chinese full stop', `${link}。`],
    ['percent-encoding', `${base}#${encodeURIComponent(fragment)}`],
    ['percent-encoding twice', `${base}#${encodeURIComponent(encodeURIComponent(fragment))}`],
    ['a query before the fragment', `${base}?fbclid=1#${fragment}`],
    ['a query after it', `${link}?utm_source=chat&x=%`],
    ['a further parameter', `${link}&utm_source=chat`],
    ['a wrapped line', `${link.slice(0, -20)}%0D%0A%20${link.slice(-20)}`],
  ])('%s', (_, mangled) => expect(open(mangled)).toEqual({ ok: true, state }));
});

test('a link that is cut anywhere, or changed in one place, is refused', () => {
  const payload = encodePayload({ code: 'interface Producer<out T> { fun produce(): T }' });
  for (let at = 0; at < payload.length; at++) {
    expect(decodePayload(payload.slice(0, at))).toEqual({ ok: false, fault: 'damaged' });
    expect(decodePayload(payload.slice(0, at) + (payload[at] === '0' ? '1' : '0') + payload.slice(at + 1)).ok).toBe(
      false,
    );
  }
});

test('a later version is told from damage', () => {
  expect(decodePayload('2/abc')).toEqual({ ok: false, fault: 'newer' });
});

test('fields of the wrong type or of a later release are dropped, but the code must be there', () => {
  expect(decodePayload(payloadOf('{"code":"x","lesson":1,"cursor":-1,"diagram":[],"later":1}')).state).toEqual({
    code: 'x',
  });
  for (const json of ['null', '{"code":1}', 'not JSON']) expect(decodePayload(payloadOf(json)).fault).toBe('damaged');
});

test('a link past the size limit is refused before it is inflated in full', () => {
  const payload = payloadOf(`{"code":"${'a'.repeat(20_000_000)}"}`);
  const push = vi.spyOn(Inflate.prototype, 'push');
  expect(decodePayload(payload)).toEqual({ ok: false, fault: 'too-large' });
  const bytesRead = push.mock.calls.reduce((sum, [chunk]) => sum + chunk.length, 0);
  push.mockRestore();
  expect(bytesRead).toBeLessThan(payload.length / 10);
});

test('a link that would be refused is not made', () => {
  expect(() => encodePayload({ code: 'a'.repeat(1024 * 1024) })).toThrow(TooLargeToShareError);
});
