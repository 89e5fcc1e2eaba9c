// The beams and plates that Ramalho (1990) prints in chapters 2 and 3. The exact plate values there are Timoshenko's.
import { test } from 'vitest';
import { validated } from '../../support/validated.js';
import { buildModel, clamped, grid, nodalLoads, pressure, sixAt, solve } from '../models.js';

const source = 'Ramalho (1990)';

/** Under a load along z at its tip. */
async function tipDeflection(length: number, pieces: number, material: object, section: object, load: number) {
  const points = Array.from({ length: pieces + 1 }, (_, i) => [(length * i) / pieces, 0, 0]);
  const bars = points.slice(1).map((_, i) => ({ nodes: [i, i + 1], material, section, zAxis: [0, 0, 1] }));
  const model = buildModel(points, { bars, supports: [clamped(0)] });
  const { displacements } = await solve(model, nodalLoads(model, [[pieces, [0, 0, load]]]));
  return sixAt(displacements, pieces)[2];
}

test.each([
  ['without shear strain', {}, 0.45, source],
  // The source prints 0.474, from a shear area of 1.2 A in place of A / 1.2.
  ['with shear strain', { Avy: 0.1, Avz: 0.1 }, 0.4845, 'P L³ / 3 E I + P L / G Av'],
])('a deep cantilever %s', async (name, shear, expected, from) => {
  const section = { A: 0.12, Iy: 0.01, Iz: 1.44e-4, J: 5e-4, ...shear };
  const ours = 1e3 * (await tipDeflection(3, 1, { E: 20e9, nu: 0.15 }, section, 10e3));
  validated({
    case: `Cantilever of 120 × 1000 mm, ${name}`,
    source: from,
    expected,
    ours,
    tolerance: 1e-4,
    unit: 'mm',
  });
});

test('a cantilever of a thousand bars loses nothing to rounding', async () => {
  const ours = await tipDeflection(1, 1000, { E: 1, nu: 0.3 }, { A: 1, Iy: 1, Iz: 1, J: 1 }, 1);
  validated({ case: 'Unit cantilever in 1,000 bars', source: 'P L³ / 3 E I', expected: 1 / 3, ours, tolerance: 1e-3 });
});

test.each([
  ['simply supported', 'an even load', 4.06],
  ['clamped', 'an even load', 1.265],
  ['simply supported', 'a point load', 11.6],
  ['clamped', 'a point load', 5.6],
])('a %s square plate under %s', async (edges, load, expected) => {
  const [material, thickness] = [{ E: 30e9, nu: 0.3 }, 0.001];
  const plate = grid({ size: [1, 1], cells: [16, 16], mesh: 'quads', shell: { material, thickness } });
  const supports = plate
    .nodesWhere((x, y) => x % 1 === 0 || y % 1 === 0)
    .map((node) => (edges === 'clamped' ? clamped(node) : { node, fix: ['ux', 'uy', 'uz'] }));
  const [centre] = plate.nodesWhere((x, y) => x === 0.5 && y === 0.5);
  const model = buildModel(plate.points, { shells: plate.shells, supports });
  const loads = load === 'an even load' ? pressure(model, [0, 0, 1]) : nodalLoads(model, [[centre, [0, 0, 1]]]);
  const rigidity = (material.E * thickness ** 3) / (12 * (1 - material.nu ** 2));
  const ours = 1e3 * rigidity * sixAt((await solve(model, loads)).displacements, centre)[2];

  // The source's own element, with eight cells a span, is up to 3.6% out.
  validated({ case: `Square plate, ${edges}, under ${load}: 1000 w D`, source, expected, ours, tolerance: 0.02 });
});
