// Whether each outline crosses itself is plain from its corners.
import { expect, test } from 'vitest';
import { pullIfc } from '../../connector/ifc/pull.js';
import { beam, box, column, footing, type Part, rect, slab, wall } from '../../examples/generator/parts.js';
import { seededRandom } from '../../src/engine/analyses/stability.js';
import type { Ring } from '../../src/geometry/polygon.js';
import { passesThroughItself, ringCrossesItself } from '../../src/geometry/self-crossing.js';
import type { TriangleMesh } from '../../src/geometry/triangle-mesh.js';
import { CROSSES_ITSELF } from '../../src/mapping/element-findings.js';
import { idealise } from '../../src/mapping/idealise.js';
import { crossesItself } from '../../src/sections/outlines.js';
import { buildingIn } from '../connector/speckle/read/reading.js';
import { AnalysisSample } from '../support/analysis-sample.js';
import { buildingOf, checked } from '../support/generated.js';
import { underGravity } from '../support/gravity.js';
import { graphOfBuilding } from '../support/speckle-graph.js';

const ringOf = (...numbers: number[]): Ring => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]] as const]));

/** Unit squares whose last corner is spoilt. No lobe has over 0.5% of the area. */
const CROSSED = {
  'a small bow at a corner': ringOf(0, 0, 1, 0, 1, 1, 0.05, 0.95, 0, 1, 0.06, 1),
  'a bow that crosses just at a corner': ringOf(0, 0, 1, 0, 1, 0.9, 0.1, 0.9, 0, 0.95, 0.05, 1, 0.1, 0.9),
  'a curl, which cancels nothing': ringOf(0, 0, 1, 0, 1, 1, 0.1, 1, 0.1, 0.85, 0.15, 0.85, 0.15, 0.9, 0, 0.9),
};
const SOUND = {
  'an L': ringOf(0, 0, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 1, 0, 1),
  'a hole reached by a slit': ringOf(0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0.3, 0.3, 0.3, 0.6, 0.6, 0.6, 0.6, 0.3, 0.3, 0.3),
  'two lobes that only touch': ringOf(0, 0, 0.5, 0, 0.5, 0.5, 1, 0.5, 1, 1, 0.5, 1, 0.5, 0.5, 0, 0.5),
};

const PARTS = [
  footing({ name: 'Pad', at: [0.35, 1], size: [1.5, 1.5], top: 0, thickness: 0.5 }),
  column({ name: 'Column', at: [0.35, 1], bottom: 0, top: 2.5, section: rect(0.4, 0.4) }),
  wall({ name: 'Wall', from: [3.8, 0], to: [3.8, 2], bottom: 0, top: 2.5, thickness: 0.25 }),
  beam({ name: 'Beam', from: [0.55, 1, 2.3], to: [3.675, 1, 2.3], section: rect(0.3, 0.4) }),
  slab({ name: 'Slab', outline: box([0, 0], [4, 2]), top: 2.7, thickness: 0.2 }),
];

function stretched(ring: Ring, over: Ring): Ring {
  const [xs, ys] = [0, 1].map((axis) => over.map((corner) => corner[axis]));
  const within = (all: number[], share: number) => Math.min(...all) + share * (Math.max(...all) - Math.min(...all));
  return ring.map(([x, y]) => [within(xs, x), within(ys, y)]);
}

const redrawn = (part: Part, ring: Ring): Part => ({
  ...part,
  body: { ...part.body, section: { outline: stretched(ring, part.body.section.outline), holes: [] } },
});

const named = (building) =>
  idealise(building, underGravity(), new Map()).flatMap(({ source, reason }) =>
    reason === CROSSES_ITSELF ? source.name : [],
  );

test.each(Object.entries(CROSSED))('%s is named in every kind of element, from IFC and Speckle', async (_, ring) => {
  const building = await buildingOf(PARTS.map((part) => redrawn(part, ring)));
  const all = PARTS.map(({ name }) => name).sort();

  expect(named(building).sort()).toEqual(all);
  expect(named(await buildingIn(graphOfBuilding(building))).sort()).toEqual(all);
});

test.each(Object.entries(SOUND))('%s is sound', async (_, ring) => {
  expect(named(await buildingOf(PARTS.map((part) => redrawn(part, ring))))).toEqual([]);
});

test.each(Object.entries(CROSSED))('%s is named in a slab that has an opening, and in the opening', async (_, ring) => {
  const [floor, hole] = [box([0, 0], [4, 2]), box([1, 0.2], [2, 0.7])];
  for (const [outline, opening] of [
    [stretched(ring, floor), hole],
    [floor, stretched(ring, hole)],
  ]) {
    const cut = slab({ name: 'Slab', outline, openings: [opening], top: 2.7, thickness: 0.2 });
    expect(named(await buildingOf([...PARTS.slice(0, -1), cut]))).toEqual(['Slab']);
  }
});

test('such a slab has a finding and no verdict, and still loads the rest', async () => {
  const parts = [...PARTS.slice(0, -1), redrawn(PARTS[4], CROSSED['a small bow at a corner'])];
  const { element, finding } = await checked(parts, { settings: { detailing: { bars: 'chosen' } } });

  expect(element('Slab')).toMatchObject({ status: 'not-checked', reason: CROSSES_ITSELF, analysed: true });
  expect(finding('unsound-solid').elements).toEqual([element('Slab').id]);
});

test('a surface member whose outline crosses itself is left out, with the cause', async () => {
  const sample = new AnalysisSample();
  sample.surface('Floor', [CROSSED['a small bow at a corner'].map(([x, y]) => [4 * x, 4 * y, 3])]);
  const { building } = await pullIfc(Buffer.from(sample.file.text()), 'model.ifc');

  expect(building.authored.members).toMatchObject([{ reason: expect.stringContaining('outline crosses itself') }]);
});

const FACES = [
  0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5,
];

/** One mesh of boxes, each by its least and its greatest corner. */
const boxes = (...all: number[][]): TriangleMesh => ({
  positions: Float64Array.from(
    all.flatMap((ends) => [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => [0, 1, 2].map((k) => ends[k + 3 * ((i >> k) & 1)]))),
  ),
  indices: Uint32Array.from(all.flatMap((_, i) => FACES.map((corner) => corner + 8 * i))),
});

test.each([
  ['overlap', [1, 1, 0.1, 3, 3, 0.5]],
  ['share a face', [2, 0, 0, 3, 2, 0.2]],
  ['share a corner and overlap', [0, 0, 0, 1, 3, 0.5]],
  ['share an edge and overlap', [0, 0, 0, 1, 3, 0.2]],
  ['are a solid and its void', [1.5, 0.5, 0.05, 0.5, 1.5, 0.15]],
])('two bodies of one mesh that %s do not cross', (_, other) => {
  expect(passesThroughItself(boxes([0, 0, 0, 2, 2, 0.2], other))).toBe(false);
});

test('a corner of the top that is pushed through the soffit crosses', () => {
  const mesh = boxes([0, 0, 0, 2, 2, 0.2]);
  mesh.positions.set([1.9, 1.8, -0.02], 21);

  expect(passesThroughItself(mesh)).toBe(true);
});

test('random outlines are judged as by trying every pair of their edges', () => {
  const random = seededRandom(15);
  const rings = Array.from({ length: 300 }, (_, i) =>
    ringOf(...Array.from({ length: 8 + 2 * (i % 3) }, () => 100 * random())),
  );
  const byPairs = (outline: Ring) =>
    [outline, outline.toReversed()].every((own) => crossesItself({ outline: own, holes: [] }));

  expect(rings.map(ringCrossesItself)).toEqual(rings.map(byPairs));
  expect(new Set(rings.map(byPairs)).size).toBe(2);
});
