import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patternMatcher } from '../../../src/mapping/overrides/pattern.js';

test.each([
  ['beam*', 'BEAM 12', true],
  ['beam', 'Beam 12', false],
  ['B?', 'B12', false],
  ['*(1.5) [a]+', 'HA (1.5) [a]+', true],
  ['B.1', 'Bx1', false],
  ['300\\*600', '300*600', true],
  ['300\\*600', '300*1600', false],
  ['a\\b', 'A\\B', true],
  ['TRÄGER 1', ' Tra\u0308ger\u00a0 1', true],
  ['', '', true],
  ['', 'a', false],
])('%j on %j is %s', (pattern, text, fits) => {
  expect(patternMatcher(pattern)(text)).toBe(fits);
});

// The reference is the language's own regular expressions, on inputs too short to run away.
test('a pattern agrees with its regular expression', () => {
  const words = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const property = fc.property(words('ab*?'), words('ab*'), (pattern, text) => {
    const expression = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`);
    expect(patternMatcher(pattern)(text)).toBe(expression.test(text));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('a pattern that would make a regular expression run away is answered', () => {
  expect(patternMatcher(`${'*a'.repeat(60)}b`)('a'.repeat(3000))).toBe(false);
});
