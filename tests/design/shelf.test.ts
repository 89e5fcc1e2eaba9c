import { expect, test } from 'vitest';
import { beam, box, column, rect, slab } from '../../examples/generator/parts.js';
import { ROOM } from '../../src/design/room.js';
import { runPipeline } from '../../src/pipeline/run.js';
import { buildingOf } from '../support/generated.js';
import { underGravity } from '../support/gravity.js';

const BAY = [0, 3].flatMap((y) => [
  ...[0, 4].map((x) => column({ name: `C${x}${y}`, at: [x, y], bottom: 0, top: 3, section: rect(0.3, 0.3) })),
  beam({ name: `B${y}`, from: [0.15, y, 2.85], to: [3.85, y, 2.85], section: rect(0.3, 0.3) }),
]);
const FLOOR = slab({ name: 'S', outline: box([-0.15, -0.15], [4.15, 3.15]), top: 3.2, thickness: 0.2 });

test('a building that cannot keep its forces has the results and the scene of one that can', async () => {
  const building = await buildingOf([...BAY, FLOOR]);
  const run = async () => {
    const { results, scene } = await runPipeline(building, underGravity({ detailing: { bars: 'laid' } }), {
      threads: 1,
    });
    return { ...results, timings: {}, scene: scene() };
  };
  const [roomy, usual] = [await run(), { ...ROOM }];
  Object.assign(ROOM, { members: 0, bytes: 300_000 });
  const cramped = await run().finally(() => Object.assign(ROOM, usual));

  expect(roomy.scene.barSets?.length).toBeGreaterThan(20);
  expect(JSON.stringify(cramped) === JSON.stringify(roomy)).toBe(true);
}, 60_000);
