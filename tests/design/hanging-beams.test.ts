import { expect, test } from 'vitest';
import { beam, box, iSection, slab, wall } from '../../examples/generator/parts.js';
import { checked } from '../support/generated.js';

const settings = { detailing: { bars: 'chosen' }, analysis: { meshSize: 1000 } };

/** A slab of 150 mm that overhangs its wall by 3 m, at 24 times its effective depth. */
const BALCONY = [
  ...[0, 3].map((x) => wall({ name: `Wall ${x}`, from: [x, 0], to: [x, 2], bottom: 0, top: 2.85, thickness: 0.2 })),
  slab({ name: 'Slab', outline: box([-0.1, 0], [6.1, 2]), top: 3, thickness: 0.15 }),
];

const steel = (name: string, from: [number, number], to: [number, number]) =>
  beam({
    name,
    material: 'Steel S355',
    from: [...from, 2.8],
    to: [...to, 2.8],
    section: iSection(0.1, 0.055, 0.004, 0.006),
  });

// EN 1992-1-1 Table 7.4N allows a cantilever 6 to 8 times its depth. Beams that are pinned to the wall cannot help it.
test('a slab does not measure its sag from beams that only hang from it', async () => {
  const hung = [0.1, 1.9].map((y) => steel(`Side ${y}`, [3.1, y], [6.1, y]));
  const edge = steel('Edge', [6, 0.1275], [6, 1.8725]);
  const { check, element } = await checked([...BALCONY, ...hung, edge], { settings });

  expect(check('Slab', 'deflection').steps[0]).toMatchObject({ symbol: 'L', value: expect.closeTo(6200, -2) });
  expect(element('Slab').status).toBe('fail');
});
