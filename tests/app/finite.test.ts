import { expect, test } from 'vitest';
import { requireFiniteResults } from '../../app/finite.js';

const results = (status, utilization, weight = 1) => ({
  analysis: { weight },
  elements: [{ id: 'beam', status, checks: [{ utilization }] }],
});

test.each([Number.NaN, Number.POSITIVE_INFINITY])('a pass that rests on %d is never written', (value) => {
  expect(() => requireFiniteResults(results('pass', value))).toThrow('elements.beam.checks.0.utilization');
  expect(() => requireFiniteResults(results('pass', 0.5, value))).toThrow('analysis.weight');
});

test('an element that does not pass does not stop the run', () => {
  expect(() => requireFiniteResults(results('fail', Number.POSITIVE_INFINITY))).not.toThrow();
});
