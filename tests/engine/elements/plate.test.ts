import { describe, expect, test } from 'vitest';
import { buildModel, clamped, concrete, cornerResultants, grid, MESHES, pressure, solve } from '../models.js';

const SPAN = 6;
const CELL = SPAN / 8;

/** Navier's series for a simply supported square under unit load (Timoshenko and Woinowsky-Krieger, article 28). */
function navier(x: number, y: number) {
  const sum = { w: 0, marcus: 0, mx: 0, mxy: 0, qx: 0 };
  for (let m = 1; m < 40; m += 2) {
    for (let n = 1; n < 40; n += 2) {
      const [a, b] = [(m * Math.PI) / SPAN, (n * Math.PI) / SPAN];
      const k = a * a + b * b;
      const w = 16 / (Math.PI ** 2 * m * n * k * k);
      const shape = Math.sin(a * x) * Math.sin(b * y);
      sum.w += w * shape;
      sum.marcus += w * k * shape;
      sum.mx += w * (a * a + concrete.nu * b * b) * shape;
      sum.mxy -= w * (1 - concrete.nu) * a * b * Math.cos(a * x) * Math.cos(b * y);
      sum.qx += w * k * a * Math.cos(a * x) * Math.sin(b * y);
    }
  }
  return sum;
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const error = (value: number, exact: number) => Math.abs(value / exact - 1);

async function loaded({ points, shells }, supports) {
  const model = buildModel(points, { shells, supports });
  const { displacements } = await solve(model, pressure(model, [0, 0, -1]));
  const elements = shells.map(({ nodes }, index) => {
    const places = nodes.map((node) => points[node]);
    const area = places.reduce(
      (sum, [x, y], i) => sum + (x * places.at(i + 1 - places.length)[1] - y * places.at(i + 1 - places.length)[0]) / 2,
      0,
    );
    const [x, y] = [0, 1].map((k) => mean(places.map((place) => place[k])));
    return { nodes, x, y, area, corners: cornerResultants(model, index, displacements) };
  });
  const atNode = (node: number, k: number) =>
    mean(
      elements.flatMap(({ nodes, corners }) => corners.filter((_, i) => nodes[i] === node).map((corner) => corner[k])),
    );
  /** The error of qx summed over the row of cells that begins at `from`. */
  const cutError = (from: number, exact: (x: number, y: number) => number) => {
    const row = elements.filter(({ x }) => x > from && x < from + CELL);
    return error(
      mean(row.map(({ area, corners }) => area * corners[0][6])),
      mean(row.map(({ area, x, y }) => area * exact(x, y))),
    );
  };
  return { displacements, elements, atNode, cutError };
}

async function square(mesh, thickness: number, distortion: number) {
  const plate = grid({ size: [SPAN, SPAN], cells: [8, 8], mesh, distortion, shell: { material: concrete, thickness } });
  const supports = [
    ...plate.nodesWhere((x) => x % SPAN === 0).map((node) => ({ node, fix: ['ux', 'uy', 'uz', 'rx'] })),
    ...plate.nodesWhere((_, y) => y % SPAN === 0).map((node) => ({ node, fix: ['uz', 'ry'] })),
  ];
  return { ...plate, ...(await loaded(plate, supports)) };
}

// The tolerances are what eight cells a span can give.
describe.each(MESHES)('a simply supported square of %s', (mesh) => {
  // Shear adds the Marcus moment over 5/6 G t to the thin plate's deflection.
  test.each([0.0006, 0.25, 1.2])('follows Navier at a thickness of %d m, on a distorted mesh', async (thickness) => {
    const { points, node, displacements, atNode, cutError } = await square(mesh, thickness, 0.2);
    const { E, nu } = concrete;
    const middle = node(4, 4);
    const exact = navier(points[middle][0], points[middle][1]);
    const deflection =
      (exact.w * 12 * (1 - nu * nu)) / (E * thickness ** 3) + (exact.marcus * 2.4 * (1 + nu)) / (E * thickness);

    expect(error(-displacements[6 * middle + 2], deflection)).toBeLessThan(0.03);
    expect(error(atNode(middle, 3), exact.mx)).toBeLessThan(0.05);
    expect(cutError(0, (x, y) => navier(x, y).qx)).toBeLessThan(mesh === 'triangles' ? 0.035 : 0.03);
  });
});

test('every rectangle of a thin square has the shear and the corner twist of Navier', async () => {
  const { elements, points } = await square('quads', 0.02, 0);
  for (const { x, y, nodes, corners } of elements) {
    expect(Math.abs(corners[0][6] - navier(x, y).qx)).toBeLessThan(0.03 * navier(0, 3).qx);
    expect(Math.abs(corners[0][7] - navier(y, x).qx)).toBeLessThan(0.03 * navier(0, 3).qx);
    const [cornerX, cornerY] = points[nodes[0]];
    expect(Math.abs(corners[0][5] - navier(cornerX, cornerY).mxy)).toBeLessThan(0.03 * navier(3, 3).mx);
  }
});

// Two equal spans as a beam: −w L²/8 over the middle support, w L²/16 at midspan, and a shear of 5 w L/8 − w x.
describe.each([
  ['two-way', undefined],
  ['one-way', { x: 1, y: 0.005, twist: 0.005 }],
])('a continuous strip of %s slab', (_, bendingFactors) => {
  test.each([
    ['quads', 0.02],
    ['mixed', 0.04],
    ['triangles', 0.065],
  ])('of %s has the moments and shears of a beam', async (mesh, tolerance) => {
    const shell = { material: { E: 30e9, nu: 0 }, thickness: 0.2, bendingFactors };
    const strip = grid({ size: [2 * SPAN, 4.5], cells: [16, 6], mesh, shell });
    const supports = strip.nodesWhere((x) => x % SPAN === 0).map((node) => ({ node, fix: ['ux', 'uy', 'uz', 'rx'] }));
    const { atNode, cutError } = await loaded(strip, supports);
    const lineMoment = (at: number) => mean(strip.nodesWhere((x) => x === at).map((node) => atNode(node, 3)));

    expect(error(lineMoment(SPAN), -4.5)).toBeLessThan(tolerance);
    expect(error(lineMoment(SPAN / 2), 2.25)).toBeLessThan(tolerance);
    expect(cutError(SPAN, (x) => 3.75 - (x - SPAN))).toBeLessThan(mesh === 'triangles' ? 0.025 : 0.02);
  });
});

// Statics: a cantilever's shear is the load beyond the cut, whatever its thickness.
test.each([0.01, 1])('a cantilever %d m thick has the shear of statics', async (thickness) => {
  const plate = grid({
    size: [SPAN, 1],
    cells: [8, 1],
    mesh: 'quads',
    shell: { material: { E: 30e9, nu: 0 }, thickness },
  });
  const { elements } = await loaded(plate, plate.nodesWhere((x) => x === 0).map(clamped));
  for (const { x, corners } of elements) expect(corners[0][6]).toBeCloseTo(SPAN - x, 7);
});
