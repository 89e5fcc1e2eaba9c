// Snow and wind through the whole run. The hand calculation is that of docs/methods/snow-and-wind.md.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { turned } from '../../bench/invariance/variations.js';
import { pullIfc } from '../../connector/ifc/pull.js';
import { beam, box, rect, slab, wall } from '../../examples/generator/parts.js';
import { analyse } from '../../src/analysis/analyse.js';
import { concreteCode } from '../../src/codes/registry.js';
import { actionsOn } from '../../src/loads/actions.js';
import { mapBuilding } from '../../src/mapping/map-building.js';
import { resolveSettings } from '../../src/model/settings-file.js';
import { runPipeline } from '../../src/pipeline/run.js';
import { table } from '../loads/climate/models.js';
import { buildingOf } from '../support/generated.js';

test('the base shear of the example equals the hand calculation within 1%', { timeout: 300_000 }, async () => {
  const settings = resolveSettings({ loads: { actions: 'all' }, analysis: { meshSize: 2000 } });
  const { building } = await pullIfc(readFileSync(new URL('../../examples/office.ifc', import.meta.url)), 'office.ifc');
  const structure = mapBuilding(building, settings);
  const all = actionsOn(structure, building, settings).cases;
  const cases = all.filter(({ id }) => id === 'self-weight' || id.endsWith('uplift'));
  const solution = await analyse(structure, cases, { code: concreteCode(settings), settings, threads: 1 });

  // qp (cpe,D − cpe,E) b h, in kN: the office, then the pergola.
  const alongX = 1.086 * (0.728 + 0.356) * 19.65 * 14 + 0.708 * (0.7 + 0.3) * 5.25 * 3.2;
  const alongY = 1.086 * (0.762 + 0.423) * 30.45 * 14 + 0.708 * (0.748 + 0.396) * 14.55 * 3.2;
  const expected = [
    [-alongX, 0],
    [0, -alongY],
    [alongX, 0],
    [0, alongY],
  ];
  const winds = solution.equilibrium.filter((row) => row.case.startsWith('wind'));
  expect(winds).toHaveLength(4);
  for (const [
    i,
    {
      reactions: [x, y],
    },
  ] of winds.entries())
    expect(Math.hypot(x / 1e3 - expected[i][0], y / 1e3 - expected[i][1])).toBeLessThan(
      0.01 * Math.hypot(...expected[i]),
    );
});

test('turning a building and its wind together changes no utilization by more than 1%', {
  timeout: 300_000,
}, async () => {
  const building = await buildingOf([
    ...table('Lower', [0, 0], [7, 5], 3),
    ...table('Upper', [0, 0], [4, 5], 6, 3),
    wall({ name: 'Wall', from: [0.4, 0.1], to: [3, 0.1], bottom: 0, top: 2.8, thickness: 0.2 }),
    wall({ name: 'Parapet', from: [6.9, 0], to: [6.9, 5], bottom: 3, top: 4, thickness: 0.15 }),
    beam({ name: 'Beam', from: [0.4, 4.8, 2.6], to: [6.6, 4.8, 2.6], section: rect(0.3, 0.4) }),
    slab({ name: 'Balcony', outline: box([1, 5], [3, 6.2]), top: 3, thickness: 0.2 }),
  ]);
  const utilizations = async (degrees: number, site: object) => {
    const settings = resolveSettings({ site, analysis: { meshSize: 1000 } });
    const { results } = await runPipeline(turned(building, (degrees * Math.PI) / 180), settings, { threads: 1 });
    return new Map(
      results.elements.flatMap(({ name, checks }) => checks.map((check) => [`${name}: ${check.id}`, check])),
    );
  };
  const storm = { windSpeed: 45, terrain: 0, groundSnow: 3 };
  const upright = await utilizations(0, storm);
  expect([...upright.values()].filter(({ combination }) => /wind/.test(combination ?? '')).length).toBeGreaterThan(5);

  for (const other of [await utilizations(127, storm), await utilizations(33, { ...storm, windAngle: 33 })]) {
    expect([...other.keys()]).toEqual([...upright.keys()]);
    for (const [name, { utilization }] of upright)
      expect(Math.abs(other.get(name).utilization - utilization), name).toBeLessThanOrEqual(0.01 * utilization);
  }
});
