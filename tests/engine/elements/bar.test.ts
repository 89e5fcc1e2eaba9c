import { expect, test } from 'vitest';
import { barForces } from '../../../src/engine/analyses/forces.js';
import { buildModel, clamped, misfit, nodalLoads, section, sixAt, solve, steel, steelBar } from '../models.js';

// Expected values are the closed forms of beam theory and statics.
const L = 4;
const { E } = steel;
const G = E / 2.6;
const deep = { ...section, Avy: 1e-3, Avz: 4e-4 };
const beam = (more, held = [0, 1]) =>
  buildModel(
    [
      [0, 0, 0],
      [L, 0, 0],
    ],
    { bars: [steelBar(0, 1, more)], supports: held.map(clamped) },
  );

async function forcesIn(model, loads) {
  return barForces(model, 0, (await solve(model, loads)).displacements, loads);
}

test('a Timoshenko cantilever stretches, twists and deflects both ways', async () => {
  const model = beam({ section: deep }, [0]);
  const { displacements } = await solve(model, nodalLoads(model, [[1, [1, 2, 3, 4]]]));
  const expected = [
    L / (E * deep.A),
    2 * (L ** 3 / (3 * E * deep.Iz) + L / (G * deep.Avy)),
    3 * (L ** 3 / (3 * E * deep.Iy) + L / (G * deep.Avz)),
    (4 * L) / (G * deep.J),
    (-3 * L * L) / (2 * E * deep.Iy),
    (2 * L * L) / (2 * E * deep.Iz),
  ];
  for (const [k, value] of sixAt(displacements, 1).entries()) expect(value / expected[k]).toBeCloseTo(1, 11);
  expect(misfit(barForces(model, 0, displacements, {})(0.25), [1, 2, 3, 4, -9, 6])).toBeLessThan(1e-12);
});

test('a pinned beam sags by w L²/8, with My negative', async () => {
  const releases = { start: ['rx', 'ry', 'rz'], end: ['rx', 'ry', 'rz'] };
  const at = await forcesIn(beam({ releases }), { bar: [{ bar: 0, start: [0, -3, -5] }] });

  expect(misfit(at(0), [0, -6, -10, 0, 0, 0])).toBeLessThan(1e-12);
  expect(misfit(at(0.5), [0, 0, 0, 0, -10, 6])).toBeLessThan(1e-12);
});

test('a fixed beam under a triangular load has end moments of w L²/30 and w L²/20', async () => {
  const at = await forcesIn(beam({}), { bar: [{ bar: 0, start: [0, 0, 0], end: [0, 0, -1] }] });
  expect(misfit([at(0)[4], at(1)[4], at(0)[2]], [L ** 2 / 30, L ** 2 / 20, (-3 * L) / 20])).toBeLessThan(1e-12);
});

test('shear deformation lowers a propped cantilever’s moment to w L² / (8 + 24 EI / G Av L²)', async () => {
  const at = await forcesIn(beam({ section: deep, releases: { end: ['ry'] } }), {
    bar: [{ bar: 0, start: [0, 0, -1] }],
  });
  expect(at(0)[4]).toBeCloseTo(L ** 2 / (8 + (24 * E * deep.Iy) / (G * deep.Avz * L ** 2)), 11);
});

test('a point load gives a fixed beam P a b²/L² and P a² b/L², and a step in shear and axial force', async () => {
  const at = await forcesIn(beam({}), { barPoint: [{ bar: 0, at: 0.25, force: [8, 0, -16] }] });

  expect(misfit(at(0), [6, 0, -13.5, 0, 9, 0])).toBeLessThan(1e-12);
  expect(misfit(at(1), [-2, 0, 2.5, 0, 3, 0])).toBeLessThan(1e-12);
  expect(at(0.25)[2]).toBeCloseTo(-13.5, 11);
});

test('a partial load acts as it does on a bar divided at its ends', async () => {
  const load = { start: [1, -2, 3], end: [-2, 5, 7] };
  const whole = await forcesIn(beam({ section: deep }), { bar: [{ bar: 0, ...load, from: 0.25, to: 0.625 }] });
  const bars = [
    [1, 2],
    [0, 1],
    [2, 3],
  ].map(([a, b]) => steelBar(a, b, { section: deep }));
  const divided = buildModel(
    [0, 1, 2.5, L].map((x) => [x, 0, 0]),
    { bars, supports: [0, 3].map(clamped) },
  );
  const piece = await forcesIn(divided, { bar: [{ bar: 0, ...load }] });

  for (const s of [0, 0.4, 1]) expect(misfit(whole(0.25 + 0.375 * s), piece(s))).toBeLessThan(1e-11);
});

test('offsets shorten the flexible length and carry eccentric force', async () => {
  const model = beam({ offsets: { start: [1, 0, -0.3], end: [0, 0, -0.3] } }, [0]);
  const loads = { ...nodalLoads(model, [[1, [10]]]), bar: [{ bar: 0, start: [0, 0, -2] }] };
  const { displacements, reactions, applied } = await solve(model, loads);

  expect(applied).toEqual([10, 0, -6]);
  expect(misfit(sixAt(reactions, 0), [-10, 0, 6, 0, -15, 0])).toBeLessThan(1e-12);
  expect(misfit(barForces(model, 0, displacements, loads)(0), [10, 0, -6, 0, 12, 0])).toBeLessThan(1e-12);
  expect(displacements[8] * E * section.Iy).toBeCloseTo(-(3 * 9) / 2 - (2 * 81) / 8, 9);
});

test('a bar whose releases would drop its load is refused', async () => {
  const model = beam({ releases: { start: ['uz', 'ry'], end: ['ry'] } });
  await expect(solve(model, {})).rejects.toThrow('bar 0 is a mechanism');
});

test('a load that runs off the bar is refused', async () => {
  await expect(solve(beam({}), { bar: [{ bar: 0, start: [0, 0, 1], to: 1.2 }] })).rejects.toThrow(
    'bar 0 has a load from 0 to 1.2',
  );
});
