// A level rectangle of contact with the soil, and points for integrating over it.
import { add2, distance2, type Vec2 } from '../../geometry/vector.js';
import { gaussRule } from '../../sections/gauss.js';

export interface Footing {
  readonly centre: Vec2;
  readonly size: Vec2;
  /** Of its first side, anticlockwise from x. */
  readonly angle: number;
  /** Below the surface of soil that is intact and bonded to it. */
  readonly depth: number;
}

/** Takes a place in plan and the area that it stands for. */
export type Visit = (x: number, y: number, area: number) => void;

const RULES = Array.from({ length: 17 }, (_, order) => gaussRule(order));
export const MOST_GAUSS_POINTS = RULES.length - 1;

export const areaOf = ({ size }: Footing): number => size[0] * size[1];
export const radiusOf = ({ size }: Footing): number => Math.hypot(...size) / 2;

/** `along` and `across` are shares of its sides, from the centre. */
export function placeOn({ centre, size, angle }: Footing, along: number, across: number): Vec2 {
  const [u, v, cos, sin] = [along * size[0], across * size[1], Math.cos(angle), Math.sin(angle)];
  return add2(centre, [u * cos - v * sin, u * sin + v * cos]);
}

export const CORNERS: readonly Vec2[] = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

export const cornersOf = (footing: Footing): Vec2[] => CORNERS.map((corner) => placeOn(footing, ...corner));

interface GaussPoint {
  readonly at: Vec2;
  readonly area: number;
  /** As `placeOn` takes them. */
  readonly shares: Vec2;
}

export const gaussPoints = (footing: Footing, order: number): GaussPoint[] =>
  RULES[order].flatMap(([s, ws]) =>
    RULES[order].map(([t, wt]): GaussPoint => {
      const shares: Vec2 = [s - 0.5, t - 0.5];
      return { at: placeOn(footing, ...shares), area: ws * wt * areaOf(footing), shares };
    }),
  );

/** Integrates over a footing what grows as 1/r towards a place in plan, wherever that place is. */
export function integratorOver(footing: Footing): (towards: Vec2, visit: Visit) => void {
  const [radius, corners] = [radiusOf(footing), cornersOf(footing)];
  const [far, middling] = [gaussPoints(footing, 2), gaussPoints(footing, 3)];
  return (towards, visit) => {
    const radii = distance2(towards, footing.centre) / radius;
    if (radii < 2) fan(corners, towards, visit);
    else for (const { at, area } of radii > 4 ? far : middling) visit(at[0], at[1], area);
  };
}

/** Signed triangles from the pole to each side. Their area cancels 1/r, and a sinh along the side cancels its nearness. */
function fan(corners: readonly Vec2[], [px, py]: Vec2, visit: Visit): void {
  for (const [i, from] of corners.entries()) {
    const to = corners[(i + 1) % corners.length];
    const length = distance2(from, to);
    const [ex, ey] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const start = (from[0] - px) * ex + (from[1] - py) * ey;
    const height = (from[0] - px) * ey - (from[1] - py) * ex;
    const clear = Math.abs(height);
    if (clear < 1e-9 * length) continue;
    const first = Math.asinh(start / clear);
    const range = Math.asinh((start + length) / clear) - first;
    for (const [t, wt] of RULES[range > 3 ? 6 : 4]) {
      const run = clear * Math.sinh(first + t * range);
      const [x, y] = [height * ey + run * ex, run * ey - height * ex];
      const sweep = height * Math.hypot(clear, run) * range * wt;
      for (const [s, ws] of RULES[3]) visit(px + s * x, py + s * y, sweep * s * ws);
    }
  }
}

/** The clear distance between two footings in plan, or a little less; negative where they overlap. */
export function gapBetween(a: Footing, b: Footing): number {
  const gaps = [a, b].flatMap(({ angle }) =>
    [angle, angle + Math.PI / 2].map((direction) => {
      const [own, other] = [a, b].map((footing) =>
        cornersOf(footing).map(([x, y]) => x * Math.cos(direction) + y * Math.sin(direction)),
      );
      return Math.max(Math.min(...own) - Math.max(...other), Math.min(...other) - Math.max(...own));
    }),
  );
  return Math.max(...gaps);
}
