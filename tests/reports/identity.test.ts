import { expect, test } from 'vitest';
import { labelsOf, nameOf } from '../../src/reports/identity.js';
import { sampleElement } from '../support/sample-results.js';

test.each(['', ' ', '<Unnamed Element>', 'Undefined', '(no name)', '-'])('"%s" is no name', (name) => {
  expect(nameOf(sampleElement({ name }))).toBe('Beam');
});

test.each(['B1', '12', '梁', 'Unnamed Road bridge'])('"%s" is a name', (name) => {
  expect(nameOf(sampleElement({ name }))).toBe(name);
});

test('a label singles its element out', () => {
  const elements = ['B1', 'Joist', 'Joist', ''].map((name, i) => sampleElement({ name, id: `id${i}` }));

  expect([...labelsOf(elements).values()]).toEqual([
    'B1',
    'Joist (beam 300 × 600 mm, Level 1, id1)',
    'Joist (beam 300 × 600 mm, Level 1, id2)',
    'Beam 300 × 600 mm, Level 1 (id3)',
  ]);
});
