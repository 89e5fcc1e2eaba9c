import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { box, footing, slab, wall } from '../../../examples/generator/parts.js';
import { stairCore } from '../../../examples/generator/stair-core.js';
import { writeIfc } from '../../../examples/generator/write-ifc.js';
import { analyse } from '../../../src/analysis/analyse.js';
import { wallGroups } from '../../../src/analysis/limit/walls/groups.js';
import { resultantOf, wallLoads } from '../../../src/analysis/limit/walls/loads.js';
import { workOn } from '../../../src/analysis/limit/walls/mode-work.js';
import { concreteCode } from '../../../src/codes/registry.js';
import { add, cross, dot, type Vec3, ZERO } from '../../../src/geometry/vector.js';
import { parseSettingsText, resolveSettings } from '../../../src/model/settings-file.js';
import { loadedModel } from '../../../src/pipeline/choose-model.js';
import { buildingOf, mapped } from '../../support/generated.js';
import { underGravity } from '../../support/gravity.js';

const COARSE = { analysis: { meshSize: 2000 } };
const groupsIn = (structure) =>
  wallGroups(
    structure.members.filter(({ kind }) => kind === 'wall'),
    structure,
  );
const kindsOf = ({ seams }) =>
  seams.reduce((counts, { kind }) => Object.assign(counts, { [kind]: (counts[kind] ?? 0) + 1 }), {});
const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');

test('stair-core.ifc is what examples/generate.ts writes, and its settings ask for its walls', () => {
  expect(example('stair-core.ifc').replaceAll('\r\n', '\n')).toBe(
    writeIfc(stairCore(), { name: 'Stair core', unit: 'mm' }),
  );
  expect(parseSettingsText(example('stair-core.yaml'), 'stair-core.yaml').analysis.limit).toBe('walls');
});

test('a core is one group with every joint, and is cut by storeys where it is too large', async () => {
  const { structure } = await mapped(stairCore(2), { settings: COARSE });
  const [group, ...others] = groupsIn(structure);
  expect(others).toEqual([]);
  const [whole] = group.parts(2.5);
  // The door parts the joints under its panel in two.
  expect(kindsOf(whole)).toEqual({ corner: 8, 'in-line': 4, level: 7, bedded: 7 });
  const parts = group.parts(2.5, whole.mesh.triangles.length - 1);
  expect(parts.map(({ walls, isCut }) => [walls.length, isCut])).toEqual([
    [6, true],
    [6, true],
  ]);
  expect(parts.map(kindsOf)).toEqual(Array(2).fill({ corner: 4, 'in-line': 2, bedded: 7 }));
});

test('precast walls meet in a tee and through a floor, and cast ones have no joints', async () => {
  const partOf = async (material: string) => {
    const at = (name, from, to, bottom, thickness = 0.2) =>
      wall({ name, material, from, to, bottom, top: bottom + 2.8, thickness });
    const { structure } = await mapped(
      [
        footing({ name: 'Raft', at: [2, 1], size: [6, 4], top: 0, thickness: 0.5 }),
        at('Flange', [0, 0], [4, 0], 0, 0.3),
        at('Web', [2, 0.15], [2, 2], 0),
        slab({ name: 'Floor', outline: box([0, -0.5], [4, 2]), top: 3, thickness: 0.2 }),
        at('Upper', [0, -0.05], [4, -0.05], 3),
      ],
      { settings: COARSE },
    );
    const groups = groupsIn(structure);
    expect(groups).toHaveLength(1);
    return groups[0].parts(2)[0];
  };
  expect(kindsOf(await partOf('Precast concrete C30/37'))).toEqual({ tee: 1, level: 1, bedded: 2 });
  const cast = await partOf('Cast-in-place concrete C30/37');
  expect([cast.walls.length, cast.seams.length, cast.bases.length]).toEqual([3, 0, 2]);
});

test("a core's loads add up to all that stands on its raft, and lose no push across a panel", async () => {
  const push = { name: 'Push', action: 'imposed', form: 'point', at: [[0, 1.4, 2.5]], down: 0, alongX: 30 };
  const chosen = underGravity({ ...COARSE, loads: { imposed: 0, extra: [push] } });
  const { structure, loadCases, settings } = await loadedModel(await buildingOf(stairCore(1)), chosen);
  const solution = await analyse(structure, loadCases, { code: concreteCode(settings), settings, threads: 1 });
  const [part] = groupsIn(structure)[0].parts(2);
  const sumOf = (loadCase) =>
    resultantOf(part, wallLoads(part, structure, solution.under({ [loadCase.id]: 1 }), loadCase), [0, 0, 0]).force;
  const above = structure.members.filter(({ kind }) => kind !== 'footing');
  const weight = 25e3 * above.reduce((sum, { netVolume }) => sum + netVolume, 0);
  expect(sumOf(loadCases.find(({ id }) => id === 'self-weight'))[2] / weight).toBeCloseTo(-1, 2);
  // The rest goes to the raft by the bending of the panel that it pushes.
  const along = sumOf(loadCases.find(({ placed }) => placed?.length))[0];
  expect(along).toBeGreaterThan(24e3);
  expect(along).toBeLessThan(31e3);

  // On a rigid motion, loads do the work of their resultant.
  const [shift, turn]: Vec3[] = [
    [1, -2, 3],
    [0.3, 0.2, -0.5],
  ];
  const mode = part.mesh.triangles.map(({ nodes }) =>
    nodes.map((node) => add(shift, cross(turn, part.mesh.nodes[node]))),
  );
  const loads = loadCases.flatMap((own) => wallLoads(part, structure, solution.under({ [own.id]: 1 }), own));
  const { force, moment } = resultantOf(part, loads, ZERO);
  expect(workOn(part, mode)(loads) / (dot(force, shift) + dot(moment, turn))).toBeCloseTo(1, 6);
});

test('U-bars that do not fit their joint are refused', () => {
  expect(() => resolveSettings({ joints: { width: 40 } })).toThrow(/joints\.width.*cannot overlap by 60 mm/s);
  expect(() => resolveSettings({ overrides: [{ where: { name: '*' }, set: { joints: { loopBar: 80 } } }] })).toThrow(
    /from 0 to 25 mm/,
  );
});
