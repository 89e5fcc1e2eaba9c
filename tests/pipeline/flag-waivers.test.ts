// Waivers of tolerance flags, on made-up records. The rules are those of docs/settings.md.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flagsOf } from '../../src/model/flags.js';
import { pushedProperties } from '../../src/model/pushed-properties.js';
import { waiverSchema } from '../../src/model/waiver-settings.js';
import { flagWaiverFor } from '../../src/model/waivers.js';
import { applyWaivers } from '../../src/pipeline/apply-waivers.js';
import { marksOf } from '../../src/reports/facts.js';
import { isFlagAccepted } from '../../src/reports/flags.js';
import { flaggedElements, flaggedResults, SHORT_BEARING, sampleTolerance } from '../support/sample-flags.js';

const SIGNED = { by: 'Checking engineer', reason: 'Shimmed' };
const [column, left, right] = flaggedElements();

function later(accepted, now, changes = {}) {
  const entry = waiverSchema.parse(flagWaiverFor(column, accepted, SIGNED));
  const { elements, findings } = applyWaivers([{ ...column, tolerances: now ? [now] : [], ...changes }], [entry]);
  return { element: elements[0], lapsed: elements[0].waivers[0].lapsed, findings: findings.map(({ kind }) => kind) };
}

test('an accepted flag stays a flag, and says nothing of the strength verdict', () => {
  const { element, lapsed, findings } = later(sampleTolerance(), sampleTolerance());
  const groups = pushedProperties(element, flaggedResults().basis).map(([, group]) => Object.fromEntries(group));

  expect([lapsed, findings, marksOf(element)]).toEqual([null, [], []]);
  expect(groups[0]).not.toHaveProperty('Waivers');
  expect(groups[2]).toMatchObject({
    Status: 'exceeds',
    AcceptedAsReviewed: true,
    Waivers: 'flag on plumb (along x) accepted by Checking engineer: Shimmed',
  });
});

test.each([
  [{ deviation: 0.032 }, 'It has got worse: +32 mm, where +31 mm was accepted.'],
  [{ deviation: -0.026 }, 'It has changed side: −26 mm, where +31 mm was accepted.'],
  [{ upper: 0.0127 }, 'It has got worse: it has less room than when it was accepted.'],
  [{ deviation: null, status: 'not-measured' }, 'It was not measured in this run.'],
  [{ id: 'plumb@y' }, 'This run has no such tolerance item.'],
])('it lapses, with a finding, after %o', (changes, why) => {
  const outcome = later(sampleTolerance(), sampleTolerance(changes));

  expect(outcome).toMatchObject({ lapsed: why, findings: ['waiver-lapsed'] });
});

test('it lapses when the element changes, and ends quietly once the item is within', () => {
  const within = sampleTolerance({ deviation: 0.01, status: 'within' });

  expect(later(sampleTolerance(), sampleTolerance(), { fingerprint: 'moved' }).lapsed).toMatch(/has changed/);
  expect(later(sampleTolerance(), within)).toMatchObject({ lapsed: 'It is no longer flagged.', findings: [] });
});

test('an advisory gets worse by losing room, though its deviation stays', () => {
  const withRoom = (lower: number) => later(SHORT_BEARING, { ...SHORT_BEARING, lower }).lapsed;

  expect([withRoom(-0.015), withRoom(-0.01)]).toEqual([null, null]);
  for (const lower of [-0.005, 0.02]) expect(withRoom(lower)).toMatch(/less room/);
});

test('it holds exactly while the deviation is on the same side and no larger', () => {
  const beyond = fc
    .tuple(fc.constantFrom(-1, 1), fc.integer({ min: 255, max: 900 }))
    .map(([side, n]) => (side * n) / 1e4);
  const property = fc.property(beyond, beyond, (was, is) => {
    const { lapsed } = later(sampleTolerance({ deviation: was }), sampleTolerance({ deviation: is }));
    expect(lapsed === null).toBe(was * is > 0 && Math.abs(is) <= Math.abs(was));
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test('a joint is accepted once, from either side', () => {
  const { elements } = applyWaivers([left, right], [flagWaiverFor(right, right.tolerances[1], SIGNED)]);
  const [flag, ...others] = flagsOf(elements);

  expect([flag.sides.map(isFlagAccepted), others]).toEqual([[true, true], []]);
});
