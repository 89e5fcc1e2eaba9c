import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { ANNEXES } from '../../../src/codes/en1992/annex.js';
import { sharedPath } from '../../support/shared.js';

export const annex = ANNEXES.recommended;

/** Expected values have four digits, unless a test says otherwise. */
export const expectNear = (value, expected, share = 0.001) =>
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(share * Math.abs(expected));

/** Results of structuralcodes 0.6.4. */
export function peerCases(type) {
  const cases = JSON.parse(readFileSync(sharedPath('reference/ec2.json'), 'utf8')).cases.filter((c) => c.type === type);
  expect(cases.length).toBeGreaterThan(0);
  return cases;
}
