// The eight-node Mindlin rectangle, on u, v, w, βx and βy. Here z and w point down, and a point moves by u + z βx.
import { gaussRule } from '../../sections/gauss.js';
import type { Material } from './parts.js';
import { Elastic, type Point, PointElement } from './point-element.js';

/** The corners anticlockwise, then the middles of the sides. */
export const NODE_PLACES = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;

export const [U, V, W, TILT_X, TILT_Y] = [0, 1, 2, 3, 4];
const COUNT = 5 * NODE_PLACES.length;

/** Each node's shape function, and its slopes by ξ and η. */
export function shapesAt(xi: number, eta: number): [value: number, byXi: number, byEta: number][] {
  return NODE_PLACES.map(([a, b]) => {
    const [p, q] = [1 + a * xi, 1 + b * eta];
    if (a === 0) return [((1 - xi * xi) * q) / 2, -xi * q, ((1 - xi * xi) * b) / 2];
    if (b === 0) return [((1 - eta * eta) * p) / 2, ((1 - eta * eta) * a) / 2, -eta * p];
    return [(p * q * (p + q - 3)) / 4, (a * q * (2 * p + q - 3)) / 4, (b * p * (p + 2 * q - 3)) / 4];
  });
}

type Term = readonly [freedom: number, of: 'value' | 'x' | 'y'];

const STRETCHES = (x: number, y: number): Term[][] => [
  [[x, 'x']],
  [[y, 'y']],
  [
    [x, 'y'],
    [y, 'x'],
  ],
];
const SHEARS: Term[][] = [
  [
    [W, 'x'],
    [TILT_X, 'value'],
  ],
  [
    [W, 'y'],
    [TILT_Y, 'value'],
  ],
];

interface Rectangle {
  readonly size: readonly [number, number];
  /** (5/6) G h. */
  readonly shearStiffness: number;
  readonly largeDeflection: boolean;
}

/** Makes elements of one size. Each has 3 × 3 points for its sections, by rows along x, and 2 × 2 for shear. */
export function rectangles({ size: [width, height], shearStiffness, largeDeflection }: Rectangle) {
  const grid = (order: number) =>
    gaussRule(order).flatMap(([y, up]) =>
      gaussRule(order).map(([x, across]) => {
        const shapes = shapesAt(2 * x - 1, 2 * y - 1).map(([value, byXi, byEta]) => ({
          value,
          x: (2 * byXi) / width,
          y: (2 * byEta) / height,
        }));
        const rowsOf = (strains: readonly Term[][]): Float64Array => {
          const rows = new Float64Array(strains.length * COUNT);
          for (const [row, terms] of strains.entries())
            for (const [freedom, of] of terms)
              for (const [node, shape] of shapes.entries()) rows[row * COUNT + 5 * node + freedom] += shape[of];
          return rows;
        };
        return { weight: width * height * across * up, rowsOf };
      }),
    );
  const shear = Elastic.diagonal([shearStiffness, shearStiffness]);
  const shearPoints = grid(2).map(({ weight, rowsOf }): Point => ({ weight, rows: rowsOf(SHEARS), material: shear }));
  const points = grid(3).map(({ weight, rowsOf }) => ({
    weight,
    rows: rowsOf([...STRETCHES(U, V), ...STRETCHES(TILT_X, TILT_Y)]),
    slopes: largeDeflection ? rowsOf([[[W, 'x']], [[W, 'y']]]) : undefined,
  }));
  return (nodes: readonly number[], sections: readonly Material[]): PointElement =>
    new PointElement(
      nodes.flatMap((node) => [U, V, W, TILT_X, TILT_Y].map((k) => 6 * node + k)),
      [...points.map((point, p) => ({ ...point, material: sections[p] })), ...shearPoints],
    );
}
