// Expected values are statics and elementary beam and plate theory.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FREEDOMS } from '../../src/engine/model.js';
import { ModelFileError, solveModelFile } from '../../src/engine/model-file.js';
import { fromAxes, GLOBAL_AXES, toAxes } from '../../src/geometry/vector.js';
import { block, SKEW, solveFile, TRANSLATIONS, translation } from './blocks.js';
import { misfit } from './models.js';

function documented() {
  const page = readFileSync(new URL('../../docs/methods/engine-elements.md', import.meta.url), 'utf8');
  return JSON.parse(page.split('```json')[1].split('```')[0]);
}

test('the truss in the manual', async () => {
  const { roof, summer, settlement } = (await solveModelFile(documented())).cases;
  const forces = ({ trussForces }) => ['tie', 'left', 'right'].map((id) => trussForces[id].N);
  expect(misfit(forces(roof), [35e3, -100e3, -100e3])).toBeLessThan(1e-10);
  expect(misfit([roof.reactions.B.fx, roof.reactions.B.fz], [-45e3, 60e3])).toBeLessThan(1e-10);
  expect(misfit(translation(summer.displacements.B), [2.4e-3, 0, 1.8e-3])).toBeLessThan(1e-10);
  expect(misfit(translation(settlement.displacements.B), [0, 0, -0.01])).toBeLessThan(1e-10);
  expect(Math.max(...[summer, settlement].flatMap(forces).map(Math.abs))).toBeLessThan(1e-6);
});

test('a held truss takes −EAαΔT, with temperatures added up', async () => {
  const file = documented();
  file.supports = ['A', 'B', 'C'].map((node) => ({ node, fix: TRANSLATIONS }));
  file.loadCases = [{ id: 'hot', elementTemperature: [10, [0, 30]].map((change) => ({ element: 'tie', change })) }];
  const { trussForces, reactions } = await solveFile(file);
  expect(misfit([trussForces.tie.N, reactions.B.fx], [-60e3, -60e3])).toBeLessThan(1e-12);
});

const [E, alpha, L] = [200e9, 12e-6, 4];
const section = { id: 's', A: 5e-3, Iy: 8e-5, Iz: 6e-6, J: 2e-7, Wy: 5e-4, Wz: 8e-5 };

/** A bar in eight pieces along the x of some axes, clamped at node 0. */
const cantilever = (axes = GLOBAL_AXES, ...supports) => ({
  materials: [{ id: 'm', E, nu: 0.3, alpha }],
  sections: [section],
  nodes: Array.from({ length: 9 }, (_, i) => ({ id: `${i}`, at: fromAxes(axes, [(i * L) / 8, 0, 0]) })),
  bars: Array.from({ length: 8 }, (_, i) => ({
    id: `${i}`,
    nodes: [`${i}`, `${i + 1}`],
    material: 'm',
    section: 's',
    zAxis: axes[2],
  })),
  supports: [{ node: '0', fix: FREEDOMS }, ...supports],
});
const heatBars = (temperature) => [...new Array(8).keys()].map((i) => ({ bar: `${i}`, ...temperature }));
const clampedEnd = { node: '8', fix: FREEDOMS };

test.each([[['ux']], [['uy', 'rz']], [['ux', 'uz', 'rx', 'ry']], [FREEDOMS]])(
  'a support that fixes %j, with springs elsewhere, acts the same in skew axes',
  async (fix) => {
    const springs = Object.fromEntries(FREEDOMS.filter((name) => !fix.includes(name)).map((name) => [name, 3e6]));
    const movements = [{ support: 'end', ux: 1e-4, uy: 2e-3, uz: -3e-3, rx: 1e-2, ry: 2e-3, rz: -1e-3 }];
    const [level, skew] = await Promise.all(
      [GLOBAL_AXES, SKEW].map(async (axes) => {
        const own = axes === SKEW ? { xAxis: axes[0], zAxis: axes[2] } : {};
        const { reactions, displacements } = await solveFile({
          ...cantilever(axes, { id: 'end', node: '8', fix, springs, ...own }),
          loadCases: [{ id: 'c', movements, nodal: [{ node: '8', force: fromAxes(axes, [1e3, 2e3, 3e3]) }] }],
        });
        return [reactions[8], displacements[8]]
          .map((six) => Object.values(six))
          .map((six) => [...toAxes(axes, six), ...toAxes(axes, six.slice(3))]);
      }),
    );
    for (const k of [0, 1]) expect(misfit(skew[k], level[k])).toBeLessThan(1e-8);
  },
);

test('the fibres of a held bar take −Eα(ΔT ± g I/W)', async () => {
  const loadCases = [{ id: 'hot', barTemperature: heatBars({ change: 20, gradientZ: 50 }) }];
  const { max, min } = (await solveFile({ ...cantilever(SKEW, clampedEnd), loadCases })).barStresses[3].start;
  expect(misfit([max, min], [-12 * E * alpha, -28 * E * alpha])).toBeLessThan(1e-9);
});

test('a held bar buckles when EAαΔT reaches 4π²EI/L²', async () => {
  const loadCases = [{ id: 'hot', barTemperature: heatBars({ change: 1 }) }];
  const { bucklingFactors } = await solveFile({
    ...cantilever(SKEW, clampedEnd),
    loadCases,
    analysis: { type: 'buckling' },
  });
  expect(bucklingFactors[0] / ((4 * Math.PI ** 2 * section.Iz) / (L * L * section.A * alpha))).toBeCloseTo(1, 2);
});

test('thermal thrust raises a clamped bar’s moment by tan(u/2)/(u/2), with u = kL/2', async () => {
  const loadCases = [
    { id: 'c', barTemperature: heatBars({ change: 120 }), nodal: [{ node: '4', force: [0, 1e3, 0] }] },
  ];
  const file = { ...cantilever(GLOBAL_AXES, clampedEnd), loadCases, analysis: { type: 'second-order' } };
  const half = (L / 4) * Math.sqrt((section.A * alpha * 120) / section.Iz);
  expect((await solveFile(file)).barForces[0].start.Mz / ((500 * Math.tan(half)) / half)).toBeCloseTo(1, 2);
});

test.each([
  [20, 0],
  [-20, 20 * E * alpha * section.A],
])('a held tension-only bar, changed by %i K, carries %d N', async (change, force) => {
  const file = cantilever(GLOBAL_AXES, clampedEnd);
  file.bars[3].tensionOnly = true;
  const { barForces } = await solveFile({ ...file, loadCases: [{ id: 'c', barTemperature: heatBars({ change }) }] });
  expect(barForces[3].start.N).toBeCloseTo(force, 1);
});

test.each([
  [-0.01, ['8']],
  [0.01, []],
])('a compression-only spring on ground that moves by %d lets go at %j', async (uz, lifted) => {
  const file = cantilever(GLOBAL_AXES, { node: '8', springs: { uz: 1e6 }, compressionOnly: true });
  const { liftedNodes } = await solveFile({ ...file, loadCases: [{ id: 'c', movements: [{ node: '8', uz }] }] });
  expect(liftedNodes).toEqual(lifted);
});

test('the faces of a clamped plate take −EαT/(1 − ν), and a free one bows without stress', async () => {
  const { mesh, where } = block({ size: [3, 2], cells: [3, 3], element: { thickness: 0.2 }, distortion: 0.2 });
  const plate = (held) =>
    solveFile({
      materials: [{ id: 'm', E, nu: 0.25, alpha }],
      nodes: mesh.nodes,
      shells: mesh.elements,
      supports: held.map((node) => ({ node, fix: FREEDOMS })),
      loadCases: [
        { id: 'sun', shellTemperature: mesh.elements.map(({ id }) => ({ shell: id, change: 10, gradientZ: 60 })) },
      ],
      output: { shells: true },
    });
  const { top, bottom } = (await plate(where((_, inner) => !inner))).shellStresses.e4['1,1,0'];
  expect(
    misfit(
      [top.sx, bottom.sy],
      [16, 4].map((T) => (-E * alpha * T) / 0.75),
    ),
  ).toBeLessThan(1e-10);
  const free = await plate(['0,0,0']);
  expect(misfit(translation(free.displacements['3,3,0']), [30 * alpha, 20 * alpha, -30 * 13 * alpha])).toBeLessThan(
    1e-8,
  );
  expect(Math.abs(free.shellStresses.e4['1,1,0'].top.sx)).toBeLessThan(1e-8 * E * alpha);
});

const wood = { id: 'wood', E1: 1e10, E2: 1e9, nu12: 0.3, G12: 5e8 };
const sheet = (file, type, more = {}) =>
  file.elements.push({ id: 'x', type, nodes: ['A', 'B', 'C'], material: 'steel', ...more });
const load = (file, lists) => Object.assign(file.loadCases[0], lists);

test.each([
  ['elements[3].type: Invalid', (file) => sheet(file, 'tetrahedron')],
  ['element "x" has 3 nodes; type "brick" needs 8', (file) => sheet(file, 'brick')],
  ['element "x" names a node twice', (file) => sheet(file, 'plane-strain', { nodes: ['A', 'B', 'C', 'C'] })],
  ['element "x" is axisymmetric, so the model may hold no other', (file) => sheet(file, 'axisymmetric')],
  [
    'element "x" must lie parallel to a global plane',
    (file) => sheet(file, 'plane-strain') && file.nodes[2].at.fill(1),
  ],
  ['element "x" is degenerate', (file) => sheet(file, 'plane-strain') && file.nodes[2].at.fill(0, 2)],
  [
    "Poisson's ratios are too large",
    (file) => sheet(file, 'plane-strain') && Object.assign(file.materials[0], { nu: 0.5 }),
  ],
  ['needs E3, nu13, nu23 in material "wood"', (file) => sheet(file, 'plane-strain', { material: 'wood' })],
  [
    'shell "s" has the orthotropic material "wood"',
    (file) => Object.assign(file, { shells: [{ id: 's', nodes: ['A', 'B', 'C'], material: 'wood', thickness: 1 }] }),
  ],
  ['heats element "tie", whose material "steel" has no alpha', (file) => delete file.materials[0].alpha],
  ['has 3 values for 2 nodes', (file) => load(file, { elementTemperature: [{ element: 'tie', change: [1, 2, 3] }] })],
  ['are no face or side of element "tie"', (file) => load(file, { faces: [{ element: 'tie', nodes: ['A', 'B'] }] })],
  [
    'node "C" has a load in ry that nothing carries',
    (file) => load(file, { nodal: [{ node: 'C', moment: [0, 1, 0] }] }),
  ],
  ['node "C" has a movement in uz, where no', (file) => load(file, { movements: [{ node: 'C', uz: 1 }] })],
  ['support "ramp" does not hold ux', (file) => load(file, { movements: [{ support: 'ramp', ux: 1 }] })],
  ['movements[0] needs a node or a support', (file) => load(file, { movements: [{ uz: 1 }] })],
  ['supports[3] fixes its uy, which other supports', (file) => file.supports[3].fix.push('uy')],
  ['supports[3] has an axis of no length', (file) => file.supports[3].zAxis.fill(0)],
  ['node "C" moves freely in uy, with element "left"', (file) => file.supports.splice(2, 1)],
  ['element "tie" is of type "truss", which', (file) => Object.assign(file, { analysis: { type: 'buckling' } })],
  ['element "tie" is of type "truss", which', (file) => Object.assign(file, { analysis: { type: 'second-order' } })],
  [
    'has a gyration of 0, which needs three nodes',
    (file) => Object.assign(file, { constraints: [{ node: 'C', follows: { nodes: ['A', 'B'], gyration: 0 } }] }),
  ],
])('refused: %s', async (message, spoil) => {
  const file = { ...documented(), orthotropicMaterials: [wood] };
  spoil(file);
  const error = await solveModelFile(file).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(ModelFileError);
  expect(error.message).toContain(message);
});
