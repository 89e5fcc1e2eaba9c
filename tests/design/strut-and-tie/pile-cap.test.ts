import { expect, test } from 'vitest';
import { concreteContext } from '../../../src/calculators/fields.js';
import type { PileCap } from '../../../src/design/strut-and-tie/cap-truss.js';
import { designPileCap } from '../../../src/design/strut-and-tie/pile-cap.js';
import { rectangle } from '../../../src/geometry/polygon.js';
import type { Vec2 } from '../../../src/geometry/vector.js';
import { validated } from '../../support/validated.js';

const EUROCODE = concreteContext({ concreteGrade: 'C30/37' });
const AUSTRALIAN = concreteContext({ code: 'as3600', concreteGrade: 'N32' });
const [SPACING, COLUMN, REACTION] = [1.5, 0.5, 6e5];

const ring = (count: number): Vec2[] =>
  Array.from({ length: count }, (_, i) => {
    const [radius, angle] = [
      SPACING / 2 / Math.sin(Math.PI / count),
      (Math.PI * (2 * i + (count === 4 ? 1 : 0))) / count,
    ];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

function cap(piles: Vec2[], more: Partial<PileCap> = {}, context = EUROCODE, least = 0) {
  const shape = { outline: rectangle(2.6, 2.6), height: 1.1, tieLevel: 0.1, cover: 0.05, pileSize: 0.5 };
  const loading = { combination: 'given', greatest: REACTION, least, serviceShare: 0.7 };
  const design = designPileCap({ ...shape, column: [COLUMN, COLUMN], piles, ...more }, [loading], context);
  return { ...design, check: (id: string) => design.checks.find((own) => own.id === id) };
}

// N (2 l − a) / 8 z for two piles, and half of that in each tie of four.
test.each([2, 4])('the tie of %i piles is that of the classic truss', (count) => {
  const { ties, truss, checks } = cap(ring(count));
  const leverArm = truss.nodes.at(-1).at[2];
  validated({
    case: `Cap on ${count} piles: the force in a tie`,
    source: 'Closed form of Blévot and Frémy (1967), R (2 l − a) / 4 z',
    expected: (REACTION * (2 * SPACING - COLUMN)) / (4 * leverArm) / 1e3,
    ours: ties[0].force / 1e3,
    tolerance: 1e-4,
    unit: 'kN',
  });
  expect(ties).toHaveLength(count === 2 ? 1 : 4);
  expect(checks.map(({ status }) => status)).toEqual(Array(6).fill('pass'));
});

test('each of three ties takes the thrust over √3', () => {
  const { ties, truss } = cap(ring(3));
  const [pile, head] = [truss.nodes[0].at, truss.nodes[3].at];
  const thrust = (REACTION * (pile[0] - head[0])) / head[2];
  for (const { force } of ties) expect(force / thrust).toBeCloseTo(1 / Math.sqrt(3), 5);
});

test('under AS 3600 the stress in service sizes the bars', () => {
  const [tie] = cap(ring(2), {}, AUSTRALIAN).ties;
  expect(tie.area).toBeCloseTo((0.7 * tie.force) / 200e6, 9);
});

test('too few bars fail, and so does a cap that ends at its piles', () => {
  expect(cap(ring(4), { bars: { count: 3, diameter: 0.016 } }).check('tie').status).toBe('fail');
  expect(cap(ring(4), { outline: rectangle(2, 2) }, AUSTRALIAN).check('tie-anchorage').status).toBe('fail');
});

test('what the model does not cover is not checked', () => {
  expect(cap(ring(4), { height: 0.55 }, AUSTRALIAN).check('strut-angle').status).toBe('not-checked');
  expect(cap(ring(4), {}, EUROCODE, -1).check('strut').reason).toContain('pulled');
  expect(cap(ring(2).map(([x, y]) => [x + 0.2, y])).check('strut').reason).toContain('not over the middle');
});
