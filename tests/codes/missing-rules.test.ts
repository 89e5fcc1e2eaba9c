import { expect, test } from 'vitest';
import { concreteBeam } from '../../src/calculators/concrete-beam.js';
import { underCodes } from '../../src/calculators/on-basis.js';
import { lacking, lackOf, unlessMissing, withoutRules } from '../../src/codes/missing-rules.js';
import { concreteCode } from '../../src/codes/registry.js';
import { underGravity } from '../support/gravity.js';

test('a missing rule costs the check that needs it, and says why', () => {
  const { torsion } = withoutRules('Code X');
  const reason = 'This needs rules for torsion, and Loadpath has none from Code X.';

  expect(lackOf(torsion)).toBe(reason);
  expect(lackOf(concreteCode(underGravity()).torsion)).toBeUndefined();
  expect(
    unlessMissing(
      () => torsion.cracking({}),
      ({ message }) => message,
    ),
  ).toBe(reason);
  expect(() => ({ ...torsion })).toThrow(reason);
  expect(lacking('Code X', 'walls', { clause: '11' }).clause).toBe('11');
});

test('any other error is not taken for a missing rule', () => {
  expect(() => unlessMissing(() => JSON.parse('{'), String)).toThrow(SyntaxError);
});

test('a calculator gives no answer under a code that it does not know', () => {
  const { checks, values } = underCodes(concreteBeam, ['en1992']).run({ code: 'as3600' });

  expect(checks.map(({ status }) => status)).toEqual(['not-checked']);
  expect(values).toEqual({ basis: 'AS 3600-2009 + Amdt 1', edition: 'AS 3600:2018 has replaced this edition' });
});
