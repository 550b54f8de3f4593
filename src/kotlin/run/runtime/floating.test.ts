import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printDouble, printFloat } from './floating';

// Later JDKs print fewer digits here, so these stay out of the programs that any JDK must confirm.
test('large whole numbers print as on JDK 17', () => {
  expect(printFloat(2 ** 31)).toBe('2.14748365E9');
  expect(printDouble(2 ** 60)).toBe('1.15292150460684698E18');
  expect(printDouble(2 ** 63)).toBe('9.223372036854776E18');
});

test('what is printed reads back as the same number', () => {
  fc.assert(
    fc.property(fc.double(), fc.float(), (double, float) => {
      expect(Number(printDouble(double))).toBe(double);
      expect(Math.fround(Number(printFloat(float)))).toBe(float);
    }),
    { seed: 1, numRuns: 500 },
  );
});
