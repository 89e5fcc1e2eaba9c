// Expected values follow from the rules in docs/methods/tolerance-catalogue.md.
import { expect, test } from 'vitest';
import { scheduleOf } from '../../src/codes/tolerances/schedule.js';
import { resolveSettings } from '../../src/model/settings-file.js';
import { idleLimitFindings } from '../../src/tolerances/idle-limits.js';
import type { Piece } from '../../src/tolerances/piece.js';

test('a project limit that reaches no piece is a finding, with the reason', () => {
  const limits = [
    { item: 'plumb', within: 5 },
    { product: 'beam', item: 'length', within: 5 },
    { product: 'column', item: 'riser-height', within: 5 },
  ];
  const column = { product: { type: 'column' } } as Piece;
  const findings = idleLimitFindings(
    [column],
    () => scheduleOf('column', {}),
    resolveSettings({ tolerances: { limits } }),
  );

  expect(findings.map(({ message }) => message)).toEqual([
    'tolerances.limits[1] changes nothing. No piece of this model was taken as beam.',
    'tolerances.limits[2] changes nothing. The product column has no item "riser-height".',
  ]);
});
