import { expect, test } from 'vitest';
import { check } from '../service';
import { readMarks, verdict } from './marks';

const files = import.meta.glob<string>('./**/*.kt', { query: '?raw', import: 'default', eager: true });

test.each(Object.entries(files))('%s', (_name, source) => {
  expect(verdict(check(source))).toEqual(verdict(readMarks(source)));
});
