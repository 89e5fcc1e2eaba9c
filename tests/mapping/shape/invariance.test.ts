import fc from 'fast-check';
import { expect, test } from 'vitest';
import { area } from '../../../src/geometry/polygon.js';
import type { Surface, Triangle } from '../../../src/geometry/solid.js';
import type { Vec3 } from '../../../src/geometry/vector.js';
import { heightRange, type Shape } from '../../../src/model/member.js';
import { moved } from '../../support/solids.js';
import { attempt, recognised, SAMPLES, type Sample } from './samples.js';

const measuresOf = (shape: Shape): number[] => [
  shape.volume ?? 0,
  ...heightRange(shape),
  ...(shape.form === 'bar'
    ? [shape.length, area(shape.section), area(shape.leastSection ?? shape.section)]
    : [shape.thickness, area(shape.polygon), 1e3 * Math.max(0, ...(shape.ribs?.inertia ?? []))]),
];

/** Each measure's values over all the shapes, in order of size. */
function columnsOf(shapes: readonly Shape[]): number[][] {
  const rows = shapes.map(measuresOf);
  return rows[0].map((_, k) => rows.map((row) => row[k]).sort((a, b) => a - b));
}

const redrawing = fc.record({
  angle: fc.integer({ min: 0, max: 6283 }).map((value) => value / 1000),
  shift: fc.integer({ min: -500, max: 500 }),
  start: fc.nat(),
  stride: fc.constantFrom(1, 7919, 104_729),
});

test.each(Object.entries<Sample>(SAMPLES))(
  '%s is the same turned, moved and in any order of triangles',
  (_, sample) => {
    const original = recognised(sample);
    const expected = columnsOf(original.shapes);
    fc.assert(
      fc.property(redrawing, ({ angle, shift, start, stride }) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        // Meshes come in single precision about their own centre.
        const move = ([x, y, z]: Vec3): Vec3 => [
          Math.fround(x * cos - y * sin) + shift,
          Math.fround(x * sin + y * cos) - shift / 3,
          Math.fround(z),
        ];
        const redrawn = (surface: Surface) =>
          moved(surface, move).map((_, i, all) => all[(start + i * stride) % all.length]);
        const found = recognised({
          ...sample,
          surface: redrawn(sample.surface),
          voids: sample.voids?.map(redrawn) ?? [],
        });

        expect([found.misfit, found.shapes.length]).toEqual([original.misfit, original.shapes.length]);
        columnsOf(found.shapes).forEach((values, k) => {
          values.forEach((value, i) => {
            expect(Math.abs(value - expected[k][i])).toBeLessThan(0.001 + 0.005 * Math.abs(expected[k][i]));
          });
        });
      }),
      { numRuns: 3, seed: 3 },
    );
  },
);

const forms = fc.constantFrom<Sample['form']>('beam', 'column', 'slab', 'wall', 'flight');

function expectSound(sample: Sample) {
  for (const shape of attempt(sample)?.shapes ?? []) expect(measuresOf(shape).every(Number.isFinite)).toBe(true);
}

test('a heap of triangles gives sound shapes or none', () => {
  const coordinate = fc.integer({ min: -3, max: 3 }).map((value) => value / 2);
  const corner = fc.tuple(coordinate, coordinate, coordinate);
  const heaps = fc.array<Triangle>(fc.tuple(corner, corner, corner), { maxLength: 24 });
  fc.assert(
    fc.property(forms, heaps, (form, surface) => expectSound({ form, surface })),
    { numRuns: 150, seed: 5 },
  );
});

test('a solid in the wrong form, with faces lost or reversed, gives sound shapes or none', () => {
  const solids = Object.values<Sample>(SAMPLES).filter(({ surface }) => surface.length < 300);
  fc.assert(
    fc.property(
      forms,
      fc.constantFrom(...solids),
      fc.integer({ min: 2, max: 30 }),
      fc.boolean(),
      (form, sample, nth, lost) => {
        const surface = sample.surface.flatMap(([a, b, c], i): Triangle[] =>
          i % nth ? [[a, b, c]] : lost ? [] : [[c, b, a]],
        );
        expectSound({ form, surface });
      },
    ),
    { numRuns: 80, seed: 7 },
  );
});
