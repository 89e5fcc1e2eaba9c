import fc from 'fast-check';
import { assert, expect, test } from 'vitest';
import { barForces, shellResultants } from '../../../src/engine/analyses/forces.js';
import { solveLinear } from '../../../src/engine/analyses/linear.js';
import { add, cross, fromAxes, GLOBAL_AXES, unit, ZERO } from '../../../src/geometry/vector.js';
import { buildModel, clamped, misfit, nodalLoads, pressure, resultant, sixAt, solve, steelBar } from '../models.js';
import { tower } from './tower.js';

const component = fc.integer({ min: -1000, max: 1000 });
const vector = fc.tuple(component, component, component);

// Refinement promises a residual of 1e-9 of the loads, on levers of up to 30 m.
test('reactions, with springs, balance any loads in force and moment', async () => {
  const supports = [clamped(0), ...[1, 2, 3].map((node) => ({ node, springs: [1e7, 2e7, 1e8, 0, 0, 1e6] }))];
  const { points, model } = tower(supports);
  const loads = fc.array(fc.tuple(fc.nat(points.length - 1), vector, vector), { minLength: 3 });
  const property = fc.asyncProperty(loads, async (given) => {
    const { nodal } = nodalLoads(
      model,
      given.map(([node, force, moment]) => [node, [...force, ...moment]]),
    );
    const { reactions, applied } = await solve(model, { nodal });
    const size = nodal.reduce((sum, value) => sum + Math.abs(value), 0);
    const aboutOrigin = (values) =>
      points.reduce((sum, point, i) => add(add(sum, cross(point, sixAt(values, i))), sixAt(values, i).slice(3)), ZERO);

    expect(Math.hypot(...add(resultant(reactions), applied))).toBeLessThan(1e-9 * size);
    expect(Math.hypot(...add(aboutOrigin(reactions), aboutOrigin(nodal)))).toBeLessThan(1e-9 * size * 30);
  });
  await fc.assert(property, { seed: 3, numRuns: 5 });
});

test('turning and moving a model changes none of its internal forces', async () => {
  const { points, model } = tower();
  const internalForces = async (axes, origin) => {
    const turn = (direction) => fromAxes(axes, direction);
    const place = (point) => add(origin, turn(point));
    const turned = buildModel(points.map(place), {
      bars: model.bars.map((bar) => ({ ...bar, zAxis: turn(bar.zAxis) })),
      shells: model.shells.map((shell) => ({ ...shell, xAxis: turn(shell.xAxis) })),
      links: model.links.map((link) => ({ ...link, at: place(link.at), axes })),
      supports: model.supports,
    });
    const bar = [{ bar: 0, start: turn([900, -400, 100]), to: 0.7 }];
    const { displacements } = await solve(turned, { ...pressure(turned, turn([100, 50, -5000])), bar });
    const resultants = new Float64Array(32 * turned.shells.length);
    for (const index of turned.shells.keys()) shellResultants(turned, index, [displacements], resultants, 32 * index);
    return [resultants, barForces(turned, 0, displacements, { bar })(0.5)];
  };
  const upright = await internalForces(GLOBAL_AXES, ZERO);
  const property = fc.asyncProperty(vector, vector, vector, async (a, b, origin) => {
    fc.pre(Math.hypot(...cross(a, b)) > 1000);
    const [x, z] = [unit(a), unit(cross(a, b))];
    const turned = await internalForces([x, cross(z, x), z], origin);
    for (const [i, values] of turned.entries()) expect(misfit(values, upright[i])).toBeLessThan(1e-8);
  });
  await fc.assert(property, { seed: 4, numRuns: 4 });
});

test('cases solved together, an empty one among them, equal the cases solved alone', async () => {
  const { model } = tower();
  const cases = [pressure(model, [0, 0, -5000]), {}, pressure(model, [200, 0, 0])];
  const together = await solveLinear(model, cases, { threads: 1 });

  assert(together.status === 'solved');
  expect(misfit(together.cases[0].applied, [0, 0, -5000 * 10 * 7.3 * 5.9])).toBeLessThan(1e-13);
  expect(together.cases[1].displacements.every((value) => value === 0)).toBe(true);
  expect(misfit(together.cases[2].displacements, (await solve(model, cases[2])).displacements)).toBeLessThan(1e-12);

  const [both, last] = [new Float64Array(65), new Float64Array(32)];
  shellResultants(model, 0, [together.cases[0].displacements, together.cases[2].displacements], both, 1);
  shellResultants(model, 0, [together.cases[2].displacements], last, 0);
  expect(both.slice(33)).toEqual(last);
  expect(last.slice(24)).toEqual(last.slice(16, 24));
});

test('a node that nothing uses has no equations, and a load on it is refused', async () => {
  const model = buildModel(
    [
      [0, 0, 0],
      [5, 5, 5],
      [2, 0, 0],
    ],
    { bars: [steelBar(0, 2)], supports: [clamped(0)] },
  );

  expect(await solveLinear(model, [{}])).toMatchObject({ status: 'solved', dof: 6 });
  await expect(solve(model, nodalLoads(model, [[1, [0, 1]]]))).rejects.toThrow(
    'node 1 has a load in uy that nothing carries',
  );
  await expect(solve(model, nodalLoads(model, [[2, [Number.NaN]]]))).rejects.toThrow('not a finite number');
});
