// Expected values are volumes times 25 kN/m³ (EN 1991-1-1 Table A.1), and plan areas times the floor loads.
import { expect, test } from 'vitest';
import { beam, box, column, rect, slab } from '../../examples/generator/parts.js';
import { checked } from '../support/generated.js';

const section = rect(0.3, 0.3);
const frame = [0, 4].flatMap((y) => [
  ...[0, 5].map((x) => column({ name: `Column ${x} ${y}`, at: [x, y], bottom: 0, top: 2.5, section })),
  beam({ name: `Beam ${y}`, from: [-0.15, y, 2.75], to: [5.15, y, 2.75], section: rect(0.3, 0.5) }),
]);

test.each([
  ['faces', 0.15],
  ['centre lines', 0],
  ['far sides', -0.15],
])("a floor weighs and carries the same when its slab is drawn to the beams' %s", async (_, inset) => {
  const deck = slab({ name: 'Slab', outline: box([-0.15, inset], [5.15, 4 - inset]), top: 3, thickness: 0.2 });
  const { results } = await checked([...frame, deck], { settings: { loads: { finishes: 2, category: 'A' } } });
  const total = (id: string) => -results.analysis.equilibrium.find((row) => row.case === id).applied[2] / 1e3;

  expect(total('self-weight')).toBeCloseTo(25 * (4 * 0.09 * 2.5 + 2 * 0.15 * 5.3 + 5.3 * 3.7 * 0.2), 1);
  expect(total('finishes')).toBeCloseTo(2 * 5.3 * 4.3, 1);
  expect(total('imposed')).toBeCloseTo(2 * 5.3 * 4.3, 1);
});
