import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ModelFileError, solveModelFile } from '../../src/engine/model-file.js';

function documented() {
  const page = readFileSync(new URL('../../docs/methods/engine.md', import.meta.url), 'utf8');
  return JSON.parse(page.split('```json')[1].split('```')[0]);
}

// Beam theory for a 4 m cantilever with EI = 16.8 MN·m², under 2 kN/m and 10 kN at its tip.
test('the example in the manual gives the closed form', async () => {
  const { displacements, reactions, barForces } = (await solveModelFile(documented())).cases.dead;

  expect(displacements.tip.uz).toBeCloseTo(-((10e3 * 64) / 3 + (2e3 * 256) / 8) / 16.8e6, 12);
  expect(Object.keys(reactions)).toEqual(['root']);
  expect(reactions.root.fz).toBeCloseTo(18e3, 6);
  expect(barForces.beam.start.My).toBeCloseTo(56e3, 6);
  expect(barForces.beam.end.Vz).toBeCloseTo(-10e3, 6);
});

test('shear areas, offsets, links and constraints reach the engine', async () => {
  const file = documented();
  file.sections[0].Avz = 2e-3;
  file.bars[0].offsets = { start: [1, 0, 0] };
  file.nodes.push({ id: 'seat', at: [4, 0, 1] }, { id: 'load', at: [4, 0, 2] });
  file.constraints = [{ node: 'seat', follows: 'tip' }];
  const stiffness = { ux: 1e6, uy: 1e6, uz: 1e6, rx: 1e6, ry: 1e6, rz: 1e6 };
  file.links = [{ id: 'pad', at: [4, 0, 1], from: { nodes: ['seat', 'tip'], gyration: 0.1 }, to: 'load', stiffness }];
  file.loadCases = [{ id: 'dead', nodal: [{ node: 'load', force: [0, 0, -1e3] }] }];
  const { displacements, linkForces } = (await solveModelFile(file)).cases.dead;

  expect(displacements.load.uz).toBeCloseTo(-1e3 * (9 / 16.8e6 + (3 * 2.6) / (210e9 * 2e-3) + 1e-6), 12);
  expect(linkForces.pad.fz).toBeCloseTo(-1e3, 6);
});

test.each([
  ['bar "beam" refers to unknown section "IPE"', (file) => Object.assign(file.bars[0], { section: 'IPE' })],
  ['load case "dead" refers to unknown node "x"', (file) => Object.assign(file.loadCases[0].nodal[0], { node: 'x' })],
  ['duplicate node id "tip"', (file) => file.nodes.push(file.nodes[1])],
  ['bar "beam" has zero length', (file) => Object.assign(file.nodes[1], { at: [0, 0, 0] })],
  ['bar "beam" has a zAxis along its own length', (file) => Object.assign(file.bars[0], { zAxis: [2, 0, 0] })],
  ['materials[0].E: Too small', (file) => Object.assign(file.materials[0], { E: -1 })],
  ['bars[0]: Unrecognized key: "release"', (file) => Object.assign(file.bars[0], { release: {} })],
  ['analysis: no mass can move', (file) => Object.assign(file, { analysis: { type: 'modal', modes: 3 } })],
  ['node "tip" moves freely in uz, with bar "beam"', (file) => file.supports[0].fix.splice(4, 1)],
  [
    'shell "s" is degenerate',
    (file) =>
      Object.assign(file, { shells: [{ id: 's', nodes: ['root', 'tip', 'tip'], material: 'steel', thickness: 0.01 }] }),
  ],
])('refused: %s', async (message, spoil) => {
  const file = documented();
  spoil(file);
  const error = await solveModelFile(file).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(ModelFileError);
  expect(error.message).toContain(message);
});

test('JSON that is no model is refused', async () => {
  await expect(solveModelFile([])).rejects.toThrow('the model: Invalid input: expected object');
});
