// Closed triangle meshes of shapes that the IFC generator cannot draw.
import type { Extents } from '../../src/geometry/box.js';
import { type Ring, ringContains, signedArea } from '../../src/geometry/polygon.js';
import { areaVector, type Surface, type Triangle } from '../../src/geometry/solid.js';
import { dot, type Vec2, type Vec3 } from '../../src/geometry/vector.js';
import type { BuildingElement } from '../../src/model/building.js';

/** A block from its two ends along x, y and z. */
export const block = (x0: number, x1: number, y0: number, y1: number, z0: number, z1: number): Extents => [
  [x0, x1],
  [y0, y1],
  [z0, z1],
];

const quad = ([a, b, c, d]: readonly Vec3[]): Triangle[] => [
  [a, b, c],
  [a, c, d],
];

/** The union of some blocks, less some others. */
export function blocks(solid: readonly Extents[], cut: readonly Extents[] = []): Surface {
  const ticks = [0, 1, 2].map((axis) =>
    [...new Set([...solid, ...cut].flatMap((each) => each[axis].map((end) => Number(end.toFixed(9)))))].sort(
      (a, b) => a - b,
    ),
  );
  const filled = (cell: readonly number[]) => {
    const middle = cell.map((i, axis) => (ticks[axis][i] + ticks[axis][i + 1]) / 2);
    const holds = (each: Extents) => each.every(([from, to], axis) => middle[axis] > from && middle[axis] < to);
    return solid.some(holds) && !cut.some(holds);
  };
  const cells = ticks[0].flatMap((_, i) => ticks[1].flatMap((_, j) => ticks[2].map((_, k) => [i, j, k])));
  return cells.filter(filled).flatMap((cell) =>
    [0, 1, 2].flatMap((axis) =>
      [0, 1].flatMap((side) => {
        if (filled(cell.with(axis, cell[axis] + 2 * side - 1))) return [];
        const corners = [0, 1, 3, 2].map((bits): Vec3 => {
          const step = [side, bits & 1, bits >> 1];
          const at = (k: number) => ticks[k][cell[k] + step[(k - axis + 3) % 3]];
          return [at(0), at(1), at(2)];
        });
        return quad(side ? corners : corners.reverse());
      }),
    ),
  );
}

function ears(ring: Ring): number[][] {
  const left = [...ring.keys()];
  const triangles: number[][] = [];
  const sense = Math.sign(signedArea(ring));
  while (left.length > 2) {
    const around = (k: number) => [-1, 0, 1].map((step) => left[(k + step + left.length) % left.length]);
    const ear = left.findIndex((_, k) => {
      const corners = around(k).map((i) => ring[i]);
      const holdsNone = left.every((i) => around(k).includes(i) || !ringContains(corners, ring[i]));
      return sense * signedArea(corners) > 1e-12 && holdsNone;
    });
    if (ear < 0) break;
    triangles.push(around(ear));
    left.splice(ear, 1);
  }
  return triangles;
}

/** A section carried through a number of places. `place` gives each corner's position at each of them. */
export function swept(section: Ring, count: number, place: (corner: Vec2, station: number) => Vec3): Surface {
  const rings = Array.from({ length: count }, (_, station) => section.map((corner) => place(corner, station)));
  const sides = rings.slice(1).flatMap((next, k) =>
    section.flatMap((_, i) => {
      const j = (i + 1) % section.length;
      return quad([rings[k][i], rings[k][j], next[j], next[i]]);
    }),
  );
  const caps = ears(section).flatMap(([a, b, c]): Triangle[] => [
    [rings[0][c], rings[0][b], rings[0][a]],
    [rings[count - 1][a], rings[count - 1][b], rings[count - 1][c]],
  ]);
  const surface = [...sides, ...caps];
  const isOutward = surface.reduce((sum, triangle) => sum + dot(triangle[0], areaVector(triangle)), 0) > 0;
  return isOutward ? surface : surface.map(([a, b, c]) => [c, b, a]);
}

/** A ring from its coordinates in a row. */
export const ring = (...numbers: number[]): Ring =>
  numbers.flatMap((x, i): Vec2[] => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));

/** An outline in x and z, from y = 0 to `width`. */
export const fromSide = (outline: Ring, width: number): Surface => swept(outline, 2, ([x, z], k) => [x, k * width, z]);

/** An outline in x and y, from z = 0 to `height`. */
export const fromPlan = (outline: Ring, height: number): Surface =>
  swept(outline, 2, ([x, y], k) => [x, y, k * height]);

export const moved = (surface: Surface, move: (point: Vec3) => Vec3): Surface =>
  surface.map(([a, b, c]) => [move(a), move(b), move(c)]);

export function elementOf(
  kind: BuildingElement['class'],
  name: string,
  surface: Surface,
  more: Partial<BuildingElement> = {},
): BuildingElement {
  const mesh = { positions: Float64Array.from(surface.flat(2)), indices: Uint32Array.from(surface.flat().keys()) };
  return {
    id: name,
    class: kind,
    name,
    materials: [{ name: 'Concrete C30/37' }],
    properties: {},
    solids: [mesh],
    ...more,
  };
}
