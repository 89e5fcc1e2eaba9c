import { nearestOnSegment, type Segment } from '../polygon.js';
import { cross2, distance2, dot2, subtract2, unit2, type Vec2 } from '../vector.js';

/** The input is rounded to this step, m, which rids it of noise. */
export const RESOLUTION = 1e-5;

export const directionOf = (segment: Segment): Vec2 => unit2(subtract2(segment[1], segment[0]));
export const lengthOf = (segment: Segment): number => distance2(segment[0], segment[1]);
export const samePoint = (a: Vec2, b: Vec2): boolean => a[0] === b[0] && a[1] === b[1];
export const distanceToSegment = (a: Vec2, b: Vec2, point: Vec2): number =>
  distance2(nearestOnSegment(a, b, point), point);

/** Twice the signed area of a triangle. */
export const turn = (a: Vec2, b: Vec2, c: Vec2): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Coordinates along the unit vector `axis` and to its left. */
export const toFrame = (axis: Vec2, point: Vec2): Vec2 => [dot2(axis, point), cross2(axis, point)];
export const fromFrame = (axis: Vec2, u: number, v: number): Vec2 => [
  axis[0] * u - axis[1] * v,
  axis[1] * u + axis[0] * v,
];

/** Whether the boxes round two segments are more than `gap` apart. */
export function farApart(s: Segment, t: Segment, gap: number): boolean {
  for (let k = 0; k < 2; k++) {
    if (Math.min(s[0][k], s[1][k]) - Math.max(t[0][k], t[1][k]) > gap) return true;
    if (Math.min(t[0][k], t[1][k]) - Math.max(s[0][k], s[1][k]) > gap) return true;
  }
  return false;
}
