// Values computed from EN 1992-1-1 6.3.2, for a 300 × 500 beam of C30 with Ø8/150 and θ = 40°.
import { expect, test } from 'vitest';
import * as torsion from '../../../src/codes/en1992/torsion.js';
import { annex, expectNear } from './clauses.js';

const TUBE = { fck: 30, fyk: 500, tef: 100, Ak: 80_000, uk: 1200 };
const COT_THETA = 1.19175;

test('the wall is A/u, and no thinner than twice the distance to the bars', () => {
  expect([40, 50].map((distance) => torsion.effectiveWall(150_000, 1600, distance))).toEqual([93.75, 100]);
});

test('the torques that crack the tube, yield its links and crush its struts', () => {
  expectNear(torsion.crackingTorque(TUBE, annex).value, 21.63e6);
  expectNear(torsion.linkTorque(TUBE, 50.265 / 150, COT_THETA, annex).value, 27.78e6);
  expectNear(torsion.crushingTorque(TUBE, COT_THETA, annex).value, 83.2e6);
});

test('10 kNm needs 205.6 mm² of longitudinal bars', () => {
  expectNear(torsion.torsionTension(TUBE, 10e6, COT_THETA).value / 434.78, 205.6);
});
