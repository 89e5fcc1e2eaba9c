// EN 1990:2002, Tables A1.1 and A1.2(B), recommended values.
import { expect, test } from 'vitest';
import { gravityCombinations } from '../../../src/codes/en1990/combinations.js';

const CASES = [
  { id: 'own', action: 'permanent' },
  { id: 'finishes', action: 'permanent' },
  { id: 'use', action: 'imposed' },
];
const factorsIn = (limitState, category = 'B') =>
  gravityCombinations(CASES, category)
    .filter((combination) => combination.limitState === limitState)
    .map(({ factors }) => [factors.own, factors.finishes, factors.use]);

test('Expression (6.10) takes each action as unfavourable and as favourable', () => {
  expect(factorsIn('ultimate')).toEqual([
    [1.35, 1.35, 1.5],
    [1.35, 1.35, 0],
    [1, 1, 1.5],
    [1, 1, 0],
  ]);
});

test.each(Object.entries({ A: 0.3, B: 0.3, C: 0.6, D: 0.6, E: 0.8, F: 0.6, G: 0.3, H: 0 }))(
  'category %s sustains %f of its imposed load',
  (category, psi2) => {
    expect(factorsIn('quasi-permanent', category)).toEqual([[1, 1, psi2]]);
    expect(factorsIn('characteristic', category)).toEqual([[1, 1, 1]]);
  },
);

test('each combination has a name of its own that gives its factors, and cites its expression', () => {
  expect(gravityCombinations(CASES, 'H').map(({ name, clause }) => `${name}: ${clause}`)).toEqual([
    '1.35 G + 1.50 Q: EN 1990 (6.10)',
    '1.35 G: EN 1990 (6.10)',
    '1.00 G + 1.50 Q: EN 1990 (6.10)',
    '1.00 G: EN 1990 (6.10)',
    '1.00 G + 1.00 Q (characteristic): EN 1990 (6.14b)',
    '1.00 G (quasi-permanent): EN 1990 (6.16b)',
  ]);
});
