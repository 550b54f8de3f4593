import { expect, test } from 'vitest';
import { check } from '../service';
import { MARKED_FILES } from './files';
import { readMarks, verdict } from './marks';

test.each(MARKED_FILES)('%s', (_name, source) => {
  expect(verdict(check(source))).toEqual(verdict(readMarks(source)));
});
