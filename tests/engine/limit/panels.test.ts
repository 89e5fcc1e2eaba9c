import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  greatestLoad,
  type LimitLoad,
  type LimitModel,
  type Line,
  leastReinforcement,
  meshPanels,
  type Panel,
  type PanelShape,
} from '../../../src/engine/limit/index.js';
import { axesAlong, toGlobal, WORLD } from '../../../src/geometry/frame.js';
import { fromAxes, type Vec2, type Vec3 } from '../../../src/geometry/vector.js';
import { validated } from '../../support/validated.js';
import { box, concretePanel, crossedMesh, deepBeam, flat, MPA, solved } from './models.js';

const HERFELT = 'Herfelt (2017), Numerical Limit Analysis of Precast Concrete Structures';
const NIELSEN = 'Nielsen and Hoang (2010), the yield condition of a reinforced disk';

// The table cuts its figures off at four decimals.
test.each([
  [4, 0.5555],
  [8, 0.6053],
  [16, 0.6177],
])('the deep beam with %i cells a side', async (n, expected) => {
  const { loadFactor, isLowerBound } = solved(await greatestLoad(...deepBeam(n)));

  const source = `${HERFELT}, Table 4.1`;
  validated({
    case: `Deep beam, ${4 * n * n} triangles`,
    source,
    expected,
    ours: loadFactor,
    tolerance: { absolute: 2e-4 },
    unit: 'MPa',
  });
  expect(isLowerBound).toBe(true);
  expect(loadFactor).toBeLessThan((4 * 0.075 * 2 ** 2 * 20) / (1.075 * 6 ** 2));
});

test('the deep beam sags at midspan, where its steel yields, and its support takes the load', async () => {
  const [model, loading] = deepBeam(4);
  const { mode, triangles, reactions, loadFactor } = solved(await greatestLoad(model, loading));
  const near = (x: number, y: number): number =>
    model.mesh.triangles.findIndex(({ nodes }) =>
      nodes.some((node) => Math.hypot(model.mesh.nodes[node][0] - x, model.mesh.nodes[node][1] - y) < 1e-9),
    );

  expect(mode[near(2.625, 1.75)][2][1]).toBeLessThan(-0.5);
  expect(Math.abs(mode[near(0.375, 1.75)][2][1])).toBeLessThan(0.25);
  expect(triangles.filter(({ yielding }) => yielding.includes('steel')).length).toBeGreaterThan(0);
  expect(triangles[near(0.375, 1.75)].yielding).toEqual([]);
  expect(reactions[0][1] / (loadFactor * 0.2 * MPA * 3)).toBeCloseTo(1, 6);
});

async function disk(n: number, element: LimitModel['element']): Promise<number> {
  const at = (out: number, round: number): Vec3 => {
    const [middle, angle] = [1 + (2 * out) / n, (Math.PI / 2) * (round / n)];
    // A cell's node lies at the mean of its corners.
    const radius = Number.isInteger(out) ? middle : middle * Math.cos(Math.PI / (4 * n));
    return [radius * Math.cos(angle), radius * Math.sin(angle), 0];
  };
  const scalable = Array.from({ length: n }, (_, i): LimitLoad => {
    const [x, y] = at(0, i + 0.5);
    return { kind: 'line', line: [at(0, i), at(0, i + 1)], force: [0.2 * MPA * x, 0.2 * MPA * y, 0] };
  });
  const supports: LimitModel['supports'] = [
    { line: flat(1, 0, 3, 0), holds: [[0, 1, 0]] },
    { line: flat(0, 1, 0, 3), holds: [[1, 0, 0]] },
  ];
  const model = { panels: [concretePanel(30, [3, 3])], mesh: crossedMesh(n, n, at), supports, element };
  return solved(await greatestLoad(model, { scalable })).loadFactor;
}

// The mesh is not printed. This one, even in radius and angle, comes within 0.2% of the table.
test.each([
  [4, 5.6086],
  [8, 5.8842],
])('the disk with a hole, with %i cells a side', async (n, expected) => {
  const ours = await disk(n, 'split');

  validated({
    case: `Disk with a hole, ${4 * n * n} triangles`,
    source: `${HERFELT}, Table 4.2`,
    expected,
    ours,
    tolerance: 0.002,
    unit: 'MPa',
  });
  expect(ours).toBeLessThan(6);
});

test('crossed cells of any shape stand in equilibrium under their weight, and carry nearly what split triangles do', async () => {
  const [model] = deepBeam(1);
  // A projective map keeps the diagonals straight.
  const mesh = crossedMesh(4, 3, (column, row) => {
    const depth = 1 + 0.1 * column;
    return [(1.05 * column) / depth, (2 * row) / 3 / depth, 0];
  });
  const wall = { ...model, mesh, supports: [{ line: flat(0, 0, 0, 2) }] };
  const loading = { scalable: [{ kind: 'body', panel: 0, force: [3e3, -5e3, 0] } as const] };
  const [cells, split] = [
    solved(await greatestLoad(wall, loading)),
    solved(await greatestLoad({ ...wall, element: 'split' }, loading)),
  ];
  // The two inner cells. Those on the outline stay split.
  expect(cells.triangles.filter((triangle) => triangle.cells.length === 1)).toHaveLength(8);
  expect(cells.residuals.equilibrium).toBeLessThan(1e-8);
  expect(cells.loadFactor / split.loadFactor).toBeLessThan(1 + 1e-5);
  expect(cells.loadFactor / split.loadFactor).toBeGreaterThan(0.95);
});

test('plain triangles carry less than split ones on a curved edge', async () => {
  // Computed by a separate program with nine stresses in each triangle.
  expect(await disk(4, 'plain')).toBeCloseTo(5.2243, 3);
});

test('a steel I cantilever, folded from three plates', async () => {
  const flange = (z: number): PanelShape => ({
    frame: { ...WORLD, origin: [0, 0, z] },
    polygon: { outline: box(0, -0.15, 3, 0.15), holes: [] },
  });
  const web: PanelShape = {
    frame: { origin: [0, 0, 0], axes: axesAlong([1, 0, 0], [0, -1, 0]) },
    polygon: { outline: box(0, 0, 3, 0.3), holes: [] },
  };
  const shapes = [web, flange(0), flange(0.3)];
  const roots: Line[] = [
    [
      [0, 0, 0],
      [0, 0, 0.3],
    ],
    ...[0, 0.3].map(
      (z): Line => [
        [0, -0.15, z],
        [0, 0.15, z],
      ],
    ),
  ];
  const model: LimitModel = {
    panels: shapes.map(({ frame }) => ({ frame, thickness: 0.01, material: { kind: 'von-mises', fy: 250 * MPA } })),
    mesh: meshPanels(shapes, [], 0.2),
    supports: roots.map((line) => ({ line })),
  };
  const load: LimitLoad = {
    kind: 'line',
    line: [
      [0, 0, 0.3],
      [3, 0, 0.3],
    ],
    force: [0, 0, -1e3],
  };
  const ours = solved(await greatestLoad(model, { scalable: [load] })).loadFactor;

  // The meshes are not printed. Beam theory gives 62.5, and the finest mesh 65.24: the root is stressed both ways.
  validated({
    case: 'Steel I cantilever in space',
    source: `${HERFELT}, Table 4.3`,
    expected: 64.18,
    ours,
    tolerance: { absolute: 1.68 },
    unit: 'kN/m',
  });
});

const SQUARE = crossedMesh(1, 1, (column, row) => [column, row, 0]);

/** The tractions of an even stress, in MPa, round the unit square. */
const evenStress = (x: number, y: number, xy: number): LimitLoad[] =>
  box(0, 0, 1, 1).map((from, i, all) => {
    const to = all[(i + 1) % 4];
    const [nx, ny] = [to[1] - from[1], from[0] - to[0]];
    return {
      kind: 'line',
      line: flat(...from, ...to),
      force: [0.2 * MPA * (x * nx + xy * ny), 0.2 * MPA * (xy * nx + y * ny), 0],
    };
  });

const carried = async (panel: Panel, loads: LimitLoad[]): Promise<number> =>
  solved(await greatestLoad({ panels: [panel], mesh: SQUARE, supports: [] }, { scalable: loads })).loadFactor;

test.each([
  [2, 1, Math.sqrt(2 * 1)],
  [15, 2, Math.sqrt(15 * 2)],
  [20, 2, Math.sqrt(2 * (20 - 2))],
  [12, 12, 20 / 2],
])('a panel in pure shear, with steel of %d and %d MPa', async (x, y, expected) => {
  const ours = await carried(concretePanel(20, [x, y]), evenStress(0, 0, 1));

  validated({
    case: `Panel in pure shear, steel of ${x} and ${y} MPa`,
    source: NIELSEN,
    expected,
    ours,
    tolerance: 1e-4,
    unit: 'MPa',
  });
});

test('bars at 45° take the tension of shear in one sense only', async () => {
  const panel = concretePanel(20, [3, 1], 0.2, Math.PI / 4);

  expect(await carried(panel, evenStress(0, 0, 1))).toBeCloseTo(3, 4);
  expect(await carried(panel, evenStress(0, 0, -1))).toBeCloseTo(1, 4);
});

test('concrete with a tensile strength cracks at it, and slides by k σ1 − σ2 = fc', async () => {
  const panel: Panel = {
    ...concretePanel(20, [0, 0]),
    material: { kind: 'concrete', fc: 20 * MPA, ft: 2 * MPA, steel: [0, 0] },
  };

  expect(await carried(panel, evenStress(0, 0, 1))).toBeCloseTo(2, 4);
  expect(await carried(panel, evenStress(1, -16, 0))).toBeCloseTo(1, 4);
});

test('the least steel for shear with tension either way is σ + |τ| each way', async () => {
  const model = { panels: [{ ...concretePanel(20, [0, 0]), zone: 'all' }], mesh: SQUARE, supports: [] };
  const { panels, fields } = solved(await leastReinforcement(model, [evenStress(2, 0.5, 1), evenStress(0.5, 1, -1)]));

  // The first case needs 3 and 1.5, the second 1.5 and 2. With 2 across, the first needs only 2 + 1/1.5 along.
  const ours = (panels[0][0] + panels[0][1]) / (0.2 * MPA);
  const source = `${NIELSEN}, for both cases at once`;
  const least = Math.min(
    ...Array.from({ length: 2001 }, (_, i) => 1.2 + i / 1000).map(
      (y) => y + Math.max(2 + 1 / (y - 0.5), 0.5 + 1 / (y - 1)),
    ),
  );
  validated({
    case: 'Least steel of a panel under two load cases',
    source,
    expected: least,
    ours,
    tolerance: 1e-3,
    unit: 'MPa',
  });
  expect(fields).toHaveLength(2);
});

const wall = (steel: Vec2): LimitModel => ({
  panels: [concretePanel(20, steel)],
  mesh: crossedMesh(2, 2, (column, row) => [column, 1.5 * row, 0]),
  supports: [{ line: flat(0, 0, 2, 0) }],
});
const wind = (size: number): LimitLoad => ({
  kind: 'line',
  line: flat(0, 3, 2, 3),
  force: [size, 0, 0],
  endForce: [3 * size, 0, 0],
});
const WEIGHT: LimitLoad = { kind: 'body', panel: 0, force: [0, -5e3, 0] };

test('the least steel carries its load with a factor of one', async () => {
  const bare = wall([0.2, 0.2]);
  const { panels } = solved(
    await leastReinforcement({ ...bare, panels: [{ ...bare.panels[0], zone: 'wall' }] }, [[WEIGHT, wind(5e4)]]),
  );
  const model = wall([panels[0][0] / (0.2 * MPA), panels[0][1] / (0.2 * MPA)]);
  const { loadFactor, reactions } = solved(await greatestLoad(model, { fixed: [WEIGHT], scalable: [wind(5e4)] }));

  expect(loadFactor).toBeCloseTo(1, 3);
  expect(reactions[0][0] / loadFactor).toBeCloseTo(-2e5, 0);
  expect(reactions[0][1]).toBeCloseTo(3e4, 0);
});

test('a tie in the heel of a wall gives it the moment of its force', async () => {
  const model: LimitModel = {
    panels: [concretePanel(20, [5, 5])],
    mesh: crossedMesh(5, 5, (column, row) => [column / 5, (1.5 * row) / 5, 0]),
    supports: [{ line: flat(0, 0, 1, 0) }],
    joints: [{ line: flat(0, 0, 1, 0), friction: 1, ties: 0 }],
    bars: [{ line: flat(0, 0, 0, 1.5), tension: 1e5, anchored: [true, false] }],
  };
  const scalable: LimitLoad[] = [{ kind: 'line', line: flat(0, 1.5, 1, 1.5), force: [1, 0, 0] }];
  const { loadFactor, bars } = solved(await greatestLoad(model, { scalable }));

  // The toe's cell is 200 mm long, and the tie's force would crush 25 mm of it.
  const leverArm = (loadFactor * 1.5) / 1e5;
  expect(leverArm).toBeGreaterThan(1 - 0.2 / 2);
  expect(leverArm).toBeLessThan(1 - 0.025 / 2);
  expect(bars[0][0].yields).toBe(true);
  expect(bars[0][0].forces[0]).toBeCloseTo(1e5, -1);
  expect(bars[0].at(-1)?.forces[2]).toBe(0);
});

test('turning a wall in space changes nothing, and more steel never carries less', async () => {
  const share = fc.double({ min: 0.2, max: 1, noNaN: true });
  const direction = fc.tuple(share, share, share);
  await fc.assert(
    fc.asyncProperty(direction, share, share, async (along, x, y) => {
      const frame = { origin: [40, -7, 12] as Vec3, axes: axesAlong(along) };
      const place = ([a, b]: Line): Line => [toGlobal(frame, a), toGlobal(frame, b)];
      const level = wall([4 * x, 4 * y]);
      const turned: LimitModel = {
        panels: [{ ...level.panels[0], frame }],
        mesh: { ...level.mesh, nodes: level.mesh.nodes.map((node) => toGlobal(frame, node)) },
        supports: [{ line: place(flat(0, 0, 2, 0)) }],
      };
      const factor = async (model: LimitModel, line: Line, force: Vec3) =>
        solved(await greatestLoad(model, { scalable: [{ kind: 'line', line, force }] })).loadFactor;
      const [top, force] = [flat(0, 3, 2, 3), [1e5, -5e4, 0] as Vec3];
      const plain = await factor(level, top, force);

      expect((await factor(turned, place(top), fromAxes(frame.axes, force))) / plain).toBeCloseTo(1, 4);
      expect(await factor(wall([4 * x + 0.5, 4 * y + 0.5]), top, force)).toBeGreaterThan(plain);
    }),
    { seed: 14, numRuns: 4 },
  );
});
