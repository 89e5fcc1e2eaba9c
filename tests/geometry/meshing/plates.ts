import type { Patch, PlateInput } from '../../../src/geometry/meshing/mesh-plate.js';
import { type Ring, rectangle, type Segment } from '../../../src/geometry/polygon.js';
import type { Vec2 } from '../../../src/geometry/vector.js';

export const box = (x0: number, y0: number, x1: number, y1: number): Ring =>
  rectangle(x1 - x0, y1 - y0, [(x0 + x1) / 2, (y0 + y1) / 2]).outline;
export const hole = (x0: number, y0: number, x1: number, y1: number): Ring => box(x0, y0, x1, y1).toReversed();
export const line = (x0: number, y0: number, x1: number, y1: number): Segment => [
  [x0, y0],
  [x1, y1],
];
export const ring = (...xy: number[]): Ring =>
  Array.from({ length: xy.length / 2 }, (_, i): Vec2 => [xy[2 * i], xy[2 * i + 1]]);
export const circle = (x: number, y: number, radius: number, sides: number): Ring =>
  Array.from(
    { length: sides },
    (_, i): Vec2 => [
      x + radius * Math.cos((2 * Math.PI * i) / sides),
      y + radius * Math.sin((2 * Math.PI * i) / sides),
    ],
  );

export function column(x: number, y: number, width = 0.4, depth = width, angle = 0): Patch {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const corners = rectangle(width, depth).outline.map(([u, v]): Vec2 => [x + c * u - s * v, y + s * u + c * v]);
  return { ring: corners, size: 0.35, reach: 0.6 };
}

const steps = (count: number, step: number, first = 0) => Array.from({ length: count }, (_, i) => first + i * step);

export function flatSlab(bays: number): PlateInput {
  const grid = steps(bays + 1, 6);
  return {
    polygon: { outline: box(-0.2, -0.2, 6 * bays + 0.2, 6 * bays + 0.2), holes: [] },
    size: 0.7,
    patches: grid.flatMap((x) => grid.map((y) => column(x, y))),
  };
}

const coreWalls = [
  line(9.9, 5.9, 14.1, 5.9),
  line(14.1, 5.9, 14.1, 9.1),
  line(9.9, 5.9, 9.9, 9.1),
  line(9.9, 9.1, 11.2, 9.1),
  line(12.4, 9.1, 14.1, 9.1),
];

export const PLATES = {
  flatSlab: flatSlab(3),
  slabWithCore: {
    polygon: {
      outline: ring(0, 0, 24, 0, 24, 15, 8, 15, 8, 16.5, 3, 16.5, 3, 15, 0, 15),
      holes: [hole(10, 6, 12, 9), hole(12.2, 6, 14, 8), hole(18.6, 7.9, 19, 8.5), circle(4, 4, 0.3, 32).toReversed()],
    },
    size: 0.7,
    lines: [
      ...coreWalls,
      line(0.1, 0, 0.1, 15),
      line(0, 0.15, 24, 0.15),
      line(6, 11, 6, 14.9),
      line(6.04, 10, 6.04, 12),
    ],
    patches: [
      ...[6, 12, 18, 23.8].flatMap((x) => [column(x, 0.2), column(x, 14.5, 0.3, 0.6)]),
      column(6, 7.5, 0.5),
      column(18, 7.3, 0.5),
      column(23.8, 7.5),
      ...coreWalls.flat().map(([x, y]) => column(x, y, 0.2)),
    ],
  },
  raft: {
    polygon: {
      outline: ring(0, 0, 20, 0, 20, 8, 19.97, 8, 19.97, 12, 12, 12, 12, 17, 0, 17),
      holes: [hole(5, 5, 7, 7.4)],
    },
    size: 0.8,
    lines: [
      line(0.6, 0.6, 19.4, 0.6),
      line(0.6, 0.5, 0.6, 16.4),
      line(0.7, 16.4, 11.4, 16.4),
      line(11.4, 16.3, 11.4, 11.4),
      line(11.4, 11.4, 19.4, 11.4),
      line(19.4, 0, 19.4, 11.3),
      line(3, 9, 9, 14),
      line(2, 12, 10, 11),
    ],
    patches: [column(10, 5.5, 0.6), column(15, 5.7, 0.4, 0.8), column(15.9, 6, 0.4)],
  },
  wallWithDoors: {
    polygon: {
      outline: ring(0, 0, 0.1, 0, 0.1, 2.1, 1.1, 2.1, 1.1, 0, 3, 0, 3, 2.7, 4.6, 2.7, 4.6, 0, 9, 0, 9, 3, 0, 3),
      holes: [hole(5, 0.9, 6.5, 2.2), hole(6.8, 0.9, 8.2, 2.15)],
    },
    size: 0.7,
    lines: [line(-1, 2.9, 10, 2.9), line(2, 0, 2, 3), line(8.9, 0, 8.9, 3)],
  },
  smallWall: {
    polygon: { outline: ring(0, 0, 1, 0, 1, 2.1, 1.9, 2.1, 1.9, 0, 4, 0, 4, 2.8, 0, 2.8), holes: [] },
    size: 0.7,
  },
  roundFloor: {
    polygon: { outline: circle(0, 0, 9, 240), holes: [circle(0, 0, 1.8, 48).toReversed()] },
    size: 0.7,
    lines: steps(4, Math.PI / 2, Math.PI / 6).map((a) => line(0, 0, 9 * Math.cos(a), 9 * Math.sin(a))),
    patches: [
      ...steps(4, Math.PI / 2, Math.PI / 6).map((a) => column(7 * Math.cos(a), 7 * Math.sin(a), 0.6, 0.4, a)),
      ...steps(4, Math.PI / 2, -Math.PI / 12).map((a) => ({
        ring: circle(7 * Math.cos(a), 7 * Math.sin(a), 0.25, 24),
        size: 0.35,
        reach: 0.6,
      })),
    ],
  },
  skewFloor: {
    polygon: {
      outline: ring(0, 0, 18, 0, 23, 11, 4, 13),
      holes: [ring(8, 5, 9, 7.5, 11, 7, 10, 4.5), hole(14, 2, 15, 3), hole(15, 3, 16.2, 4)],
    },
    size: 0.7,
    lines: [line(6, 0, 10, 13), line(12, -1, 17, 12), line(0, 9, 24, 9), line(17.9, 0, 22.9, 11)],
    patches: [column(4.5, 6, 0.4, 0.7, -0.3), column(18, 6, 0.5, 0.5, 0.7)],
  },
  gable: {
    polygon: {
      outline: ring(0, 0, 8, 0, 8, 0.4, 4, 2.6, 0, 0.4),
      holes: [circle(4, 1.2, 0.4, 24).toReversed(), hole(1, 0.08, 1.3, 0.3)],
    },
    size: 0.7,
  },
} satisfies Record<string, PlateInput>;
