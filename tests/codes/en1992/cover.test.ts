import { expect, test } from 'vitest';
import { nominalCover } from '../../../src/codes/en1992/cover.js';
import { annex } from './clauses.js';

const coverOf = (exposure, fck, diameter = 8, slab = false) =>
  nominalCover({ exposure, fck, diameter, slab }, annex).value;

// EN 1992-1-1 Tables 4.3N and 4.4N, plus 10 mm: class S4, S3 from the given strength, and S2 in a slab of it.
test.each([
  ['X0', 30, 20, 20, 20],
  ['XC1', 30, 25, 20, 20],
  ['XC2', 35, 35, 30, 25],
  ['XC3', 35, 35, 30, 25],
  ['XC4', 40, 40, 35, 30],
  ['XD1', 40, 45, 40, 35],
  ['XS1', 40, 45, 40, 35],
  ['XD2', 40, 50, 45, 40],
  ['XS2', 45, 50, 45, 40],
  ['XD3', 45, 55, 50, 45],
  ['XS3', 45, 55, 50, 45],
])('%s earns a class from C%i', (exposure, fck, ...covers) => {
  expect([coverOf(exposure, fck - 5), coverOf(exposure, fck), coverOf(exposure, fck, 8, true)]).toEqual(covers);
});

test('a thick bar needs its own diameter for bond, by Table 4.2', () => {
  expect([coverOf('XC3', 30, 25), coverOf('XC3', 30, 32)]).toEqual([35, 42]);
});
