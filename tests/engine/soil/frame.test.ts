// A two-bay frame on three 1.5 m footings. The expected values are from a separate plane-frame script.
import { expect, test } from 'vitest';
import { solveLinear } from '../../../src/engine/analyses/linear.js';
import { convergedStiffness, fourNodeStiffness } from '../../../src/engine/soil/boundary-elements.js';
import { validated } from '../../support/validated.js';

const SOIL = { E: 20e6, nu: 0.3 };
const XS = [0, 5, 10];
const FOOTINGS = XS.map((x) => ({ centre: [x, 0], size: [1.5, 1.5], angle: 0, depth: 0 }) as const);
const bar = (nodes, width, depth, zAxis) => ({
  nodes,
  material: { E: 25e9, nu: 0.2 },
  section: { A: width * depth, Iy: (width * depth ** 3) / 12, Iz: 1e-3, J: 1e-3 },
  zAxis,
});

function separate() {
  const own = fourNodeStiffness(SOIL, [FOOTINGS[0]]);
  return new Float64Array(18 * 18).map((_, k) => {
    const [row, column] = [Math.floor(k / 18), k % 18];
    return Math.floor(row / 6) === Math.floor(column / 6) ? own[6 * (row % 6) + (column % 6)] : 0;
  });
}

test.each([
  ['a soil so stiff that it is fixed', () => separate().map((k) => 1e6 * k), [80.33, 239.34], undefined, 0.002],
  ['separate four-node footings', separate, [90, 220], [1.552, 3.795], 0.002],
  ['a four-node group', () => fourNodeStiffness(SOIL, FOOTINGS), [89.53, 220.94], [2.317, 4.305], 0.002],
  ['a converged group', () => convergedStiffness(SOIL, FOOTINGS), [92.9, 214.2], [3.136, 6.004], 0.02],
])('a frame on %s', async (name, stiffness, reactions, settlements, tolerance) => {
  const model = {
    coordinates: Float64Array.from([0, 3, 0].flatMap((z) => XS.flatMap((x) => [x, 0, z]))),
    bars: [
      ...[0, 1].map((i) => bar([3 + i, 4 + i], 0.3, 0.6, [0, 0, 1])),
      ...[0, 1, 2].map((i) => bar([i, 3 + i], 0.3, 0.3, [1, 0, 0])),
    ],
    shells: [],
    links: [],
    constraints: [],
    supports: [0, 1, 2].map((node) => ({ node, springs: Array(6).fill(1e14) })),
    soil: { beds: [6, 7, 8], bedOf: new Map([0, 1, 2].map((i) => [i, 6 + i])), stiffness: stiffness() },
  };
  const { cases } = await solveLinear(model, [{ bar: [0, 1].map((index) => ({ bar: index, start: [0, 0, -40e3] })) }]);
  const [{ displacements, reactions: held }] = cases;

  for (const [i, where] of ['outer', 'centre'].entries()) {
    const common = { source: 'A separate plane-frame script', tolerance };
    const what = `Two-bay frame on ${name}: ${where}`;
    validated({ ...common, case: `${what} reaction`, expected: reactions[i], ours: held[6 * i + 2] / 1e3, unit: 'kN' });
    if (!settlements) continue;
    validated({
      ...common,
      case: `${what} settlement`,
      expected: settlements[i],
      ours: -1e3 * displacements[6 * i + 2],
      unit: 'mm',
    });
  }
  expect(held.filter((_, k) => k % 6 === 2).reduce((a, b) => a + b)).toBeCloseTo(400e3, 1);
});
