// Expected values follow from the SI prefixes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatKilo, formatNumber, formatQuantity, formatUtilization } from '../../src/reports/format.js';
import { sampleElement } from '../support/sample-results.js';

test.each([
  ['shear', 118e3, 'N', '118 kN'],
  ['axial', 12.5e6, 'N', '12,500 kN'],
  ['bending', 1.96e5, 'N·m', '196 kNm'],
  ['shear', 64e3, 'N/m', '64 kN/m'],
  ['bending', 31.46e3, 'N·m/m', '31.5 kNm/m'],
  ['punching', 0.71e6, 'Pa', '0.71 MPa'],
  ['ground-pressure', 0.71e6, 'Pa', '710 kPa'],
  ['deflection', 0.0271, 'm', '27.1 mm'],
  ['steel-area', 9.42e-4, 'm²', '942 mm²'],
  ['slenderness', 43, '', '43'],
  ['frequency', 4.5, 'Hz', '4.5 Hz'],
])('%s of %d %s reads %s', (id, value, unit, expected) => {
  expect(formatQuantity(value, { ...sampleElement().checks[0], id, unit })).toBe(expected);
});

test('a number keeps three significant digits at any size', () => {
  const magnitudes = fc.double({ min: 1e-20, max: 1e20, noNaN: true });
  const property = fc.property(magnitudes, fc.constantFrom(1, -1), (size, sign) => {
    const read = Number(formatNumber(sign * size).replaceAll(',', ''));
    expect(Math.abs(read / (sign * size) - 1)).toBeLessThanOrEqual(0.005);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('rounding noise has no sign, and what is not finite is not printed', () => {
  expect([-1e-6, -9.1e6, Number.NaN].map(formatKilo)).toEqual(['0.0', '-9,100.0', '–']);
  expect(formatNumber(Infinity)).toBe('–');
});

test('a failure never reads 1.00', () => {
  expect([0.999, 1, 1.0001].map((ratio) => formatUtilization(ratio, undefined))).toEqual(['1.00', '1.00', '1.01']);
});
