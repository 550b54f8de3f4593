import { expect, test } from 'vitest';
import { parseRoute, routeHref } from './routes';

test.each([
  ['#/', { page: 'lesson', id: null }],
  ['#/lesson/some-slug', { page: 'lesson', id: 'some-slug' }],
  ['#/playground', { page: 'playground' }],
  ['#/s/1/abc', { page: 'shared', payload: '1/abc' }],
  ['#/embed/1/abc', { page: 'embed', payload: '1/abc', readOnly: false }],
  ['#/embed/1/abc?readonly=1', { page: 'embed', payload: '1/abc', readOnly: true }],
  ['#/course', { page: 'course' }],
  ['#/practice', { page: 'practice', path: '' }],
  ['#/reference/UNCHECKED_CAST', { page: 'reference', path: 'UNCHECKED_CAST' }],
  ['#/course/nowhere', { page: 'not-found', path: 'course/nowhere' }],
])('%s keeps its meaning', (hash, route) => {
  expect(parseRoute(hash)).toEqual(route);
  expect(routeHref(route)).toBe(hash);
});

test('what gets stuck to an address is ignored', () => {
  expect(parseRoute('')).toEqual({ page: 'lesson', id: null });
  expect(parseRoute('#/lesson/some-slug/).')).toEqual({ page: 'lesson', id: 'some-slug' });
  expect(parseRoute('#/playground?utm_source=mail')).toEqual({ page: 'playground' });
  expect(parseRoute('#/embed/1/abc?x=1&readonly=0').readOnly).toBe(false);
  expect(parseRoute('#/%E0%A4%A').page).toBe('not-found');
});
