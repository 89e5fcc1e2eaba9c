import { expect, onTestFinished, test, vi } from 'vitest';
import { box, slab, wall } from '../../examples/generator/parts.js';
import { LIMITS } from '../../src/engine/solver/factorize.js';
import { runPipeline } from '../../src/pipeline/run.js';
import { buildingOf } from '../support/generated.js';
import { underGravity } from '../support/gravity.js';

test('one thread and two give the same results, to the last digit', async () => {
  const building = await buildingOf([
    ...[0, 5].map((x) => wall({ name: `Wall ${x}`, from: [x, 0], to: [x, 1], bottom: 0, top: 1, thickness: 0.2 })),
    slab({ name: 'Slab', outline: box([-0.1, 0], [5.1, 1]), top: 1.2, thickness: 0.2 }),
  ]);
  const settings = underGravity({ analysis: { floors: 'cracked', grillage: 'off', meshSize: 1500 } });
  const [before, started] = [LIMITS.flopsPerThread, vi.fn()];
  // So small a matrix would not be shared out.
  LIMITS.flopsPerThread = 1;
  process.on('worker', started);
  onTestFinished(() => {
    LIMITS.flopsPerThread = before;
    process.off('worker', started);
  });
  const resultsOn = async (threads: number) => ({
    ...(await runPipeline(building, settings, { threads })).results,
    timings: {},
  });

  const alone = await resultsOn(1);
  expect(started).not.toHaveBeenCalled();
  expect(await resultsOn(2)).toEqual(alone);
  expect(started).toHaveBeenCalled();
  expect(alone.elements.find(({ name }) => name === 'Slab').floorAnalysis.meshes.length).toBeGreaterThan(0);
});
