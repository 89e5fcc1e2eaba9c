// By statics: an even load q on a span L gives the shear q (L/2 − x), however it is lumped at nodes.
import { expect, test } from 'vitest';
import { beam, column, rect, slab } from '../../../examples/generator/parts.js';
import { beamSpanForces } from '../../../src/design/forces/beam-demand.js';
import { movingMeans, shearEvener } from '../../../src/design/forces/even-shear.js';
import { expectNear } from '../../codes/en1992/clauses.js';
import { analysedOf } from './uprights.js';

test.each([6, 7, 12, 24])('the steps of a load lumped at %d cells even out to its straight line', (cells) => {
  const size = 6 / cells;
  const places = Array.from({ length: 2 * cells }, (_, k) => size * Math.ceil(k / 2));
  const shears = places.map((_, k) => 10 * (3 - size * (Math.floor(k / 2) + 0.5)));
  for (const [k, shear] of movingMeans(places, shears, 1).entries()) expect(shear).toBeCloseTo(10 * (3 - places[k]), 9);
});

test('a node of the beam alone does not part a cell', () => {
  const places = Array.from({ length: 24 }, (_, k) => Math.ceil(k / 2) / 2);
  const shears = places.map((_, k) => 10 * (2.5 - Math.floor(k / 4)));
  for (const [k, shear] of movingMeans(places, shears, 0.7, Number.isInteger).entries())
    expect(shear).toBeCloseTo(10 * (3 - places[k]), 9);
});

test('a spike at the support counts by its moment, not by its height', () => {
  const atFace = (width) => movingMeans([0, width, width, 6], [100 + 10 / width, 100 + 10 / width, 100, 100], 1)[0];
  expect(atFace(0.1)).toBeCloseTo(atFace(0.4), 9);
});

const posts = (y) =>
  [0, 6].map((x) => column({ name: `Post ${x} ${y}`, at: [x, y], bottom: 0, top: 3, section: rect(0.4, 0.4) }));
const girder = (name, y) => beam({ name, from: [0.2, y, 2.6], to: [5.8, y, 2.6], section: rect(0.3, 0.8) });

function plate([left, right], [near, far]) {
  const outline = [
    [left, near],
    [right, near],
    [right, far],
    [left, far],
  ];
  return slab({ name: 'Slab', outline, top: 3, thickness: 0.2 });
}

async function spanUnder(parts, extra = []) {
  const { analysed, members } = await analysedOf([...posts(0), girder('Beam', 0), ...parts], { loads: { extra } });
  const [member] = members('Beam');
  const [span] = beamSpanForces(member, analysed);
  const under = (pick) => span.under({ name: '', response: pick(analysed) }).forces;
  return { under, isEvened: shearEvener(member, span.cuts, analysed) !== undefined };
}

test('the torque that holds a canopy up reaches the supports whole', async () => {
  const { under } = await spanUnder([plate([0.4, 1.4], [-0.15, 2])]);
  const forces = under(({ characteristic }) => characteristic.cases[0]);

  // The slab beyond the web weighs 1 × 1.85 × 0.2 × 25 kN, and acts 1.075 m from the beam's axis.
  expectNear(Math.abs(forces[0].torsion - forces.at(-1).torsion), 9250 * 1.075, 0.03);
});

test('a floor is evened out, but not with a heavy load near the support', async () => {
  const floor = [...posts(5), girder('Far', 5), plate([-0.2, 6.2], [-0.2, 5.2])];
  const at = [0.6, 1.1].map((x) => [x, 0, 2.6]);
  const loaded = await spanUnder(floor, [{ name: 'Tank', action: 'permanent', form: 'line', at, down: 400 }]);
  const forces = loaded.under(({ characteristic }) => characteristic.cases.at(-1));

  expect([(await spanUnder(floor)).isEvened, loaded.isEvened]).toEqual([true, false]);
  // The two ends share the 200 kN, less the small part that the slab takes straight to the columns.
  expect(forces[0].shear - forces.at(-1).shear).toBeGreaterThan(0.8 * 200e3);
});
