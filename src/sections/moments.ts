import { area, centroid, edgesOf, type Polygon, type Ring, ringsOf } from '../geometry/polygon.js';
import { cross2, dot2, subtract2, type Vec2 } from '../geometry/vector.js';
import { findRoot } from './root.js';

/** About the centroid. */
interface SecondMoments {
  /** ∫y² dA. */
  readonly ixx: number;
  /** ∫x² dA. */
  readonly iyy: number;
  /** ∫xy dA. */
  readonly ixy: number;
}

export interface AreaMoments extends SecondMoments {
  readonly area: number;
  readonly centroid: Vec2;
}

export function areaMoments(polygon: Polygon): AreaMoments {
  const centre = centroid(polygon);
  let [ixx, iyy, ixy] = [0, 0, 0];
  for (const [from, to] of ringsOf(polygon).flatMap(edgesOf)) {
    const a = subtract2(from, centre);
    const b = subtract2(to, centre);
    const weight = cross2(a, b);
    ixx += (weight * (a[1] * a[1] + a[1] * b[1] + b[1] * b[1])) / 12;
    iyy += (weight * (a[0] * a[0] + a[0] * b[0] + b[0] * b[0])) / 12;
    ixy += (weight * (2 * a[0] * a[1] + a[0] * b[1] + b[0] * a[1] + 2 * b[0] * b[1])) / 24;
  }
  return { area: area(polygon), centroid: centre, ixx, iyy, ixy };
}

/** From x to the major axis, anticlockwise, in radians; and the second moments about that axis and the minor one. */
export function principalAxes({ ixx, iyy, ixy }: SecondMoments): { angle: number; major: number; minor: number } {
  const [mean, radius] = [(ixx + iyy) / 2, Math.hypot((ixx - iyy) / 2, ixy)];
  const [skew, spread] = [-2 * ixy, ixx - iyy].map((part) => (Math.abs(part) < 1e-9 * mean ? 0 : part));
  return { angle: Math.atan2(skew, spread) / 2, major: mean + radius, minor: mean - radius };
}

/** A hole runs clockwise. */
interface WeightedRing {
  readonly ring: Ring;
  readonly weight: number;
}

/** The plastic modulus about the line that halves the weighted area, at right angles to the unit vector `side`. */
export function plasticModulus(rings: readonly WeightedRing[], side: Vec2): number {
  const edges: number[] = [];
  let [low, high] = [Infinity, -Infinity];
  for (const { ring, weight } of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const level = dot2(ring[i], side);
      [low, high] = [Math.min(low, level), Math.max(high, level)];
      edges.push(dot2(ring[j], side), level, weight * (cross2(side, ring[i]) - cross2(side, ring[j])));
    }
  }
  // By Green's theorem: over each edge, the mean of an integral of sign(u) or of |u|, times its run along the line.
  const summed = (level: number, power: 1 | 2): number => {
    const twice = (u: number): number => (power === 1 ? (u * Math.abs(u)) / 2 : (u * u * Math.abs(u)) / 6);
    let sum = 0;
    for (let at = 0; at < edges.length; at += 3) {
      const [from, to] = [edges[at] - level, edges[at + 1] - level];
      const middle = (from + to) / 2;
      const isLevel = Math.abs(to - from) < 1e-7 * (high - low);
      const once = power === 1 ? Math.abs(middle) : (middle * Math.abs(middle)) / 2;
      sum += edges[at + 2] * (isLevel ? once : (twice(to) - twice(from)) / (to - from));
    }
    return sum;
  };
  const whole = summed(low, 1);
  const search = { guess: 0.5, step: 0.2, low: 0, high: 1, tolerance: 1e-7 };
  return summed(low + (high - low) * findRoot((share) => -summed(low + share * (high - low), 1) / whole, search), 2);
}
