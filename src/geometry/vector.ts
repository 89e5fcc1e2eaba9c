export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

/** Three orthogonal unit vectors, right-handed: local x, y and z in global coordinates. */
export type Axes = readonly [Vec3, Vec3, Vec3];

export const ZERO: Vec3 = [0, 0, 0];
export const UP: Vec3 = [0, 0, 1];
export const GLOBAL_AXES: Axes = [[1, 0, 0], [0, 1, 0], UP];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const addScaled = (a: Vec3, b: Vec3, k: number): Vec3 => [a[0] + b[0] * k, a[1] + b[1] * k, a[2] + b[2] * k];
export const lerp = (a: Vec3, b: Vec3, t: number): Vec3 => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
  a[2] + (b[2] - a[2]) * t,
];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
export const unit = (a: Vec3): Vec3 => scale(a, 1 / norm(a));
export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The part of `a` at right angles to the unit vector `direction`. */
export const reject = (a: Vec3, direction: Vec3): Vec3 => addScaled(a, direction, -dot(a, direction));

export const toAxes = (axes: Axes, v: Vec3): Vec3 => [dot(axes[0], v), dot(axes[1], v), dot(axes[2], v)];
export const fromAxes = (axes: Axes, v: Vec3): Vec3 =>
  addScaled(addScaled(scale(axes[0], v[0]), axes[1], v[1]), axes[2], v[2]);

export const inPlan = ([x, y]: Vec3): Vec2 => [x, y];
export const add2 = (a: Vec2, b: Vec2): Vec2 => [a[0] + b[0], a[1] + b[1]];
export const subtract2 = (a: Vec2, b: Vec2): Vec2 => [a[0] - b[0], a[1] - b[1]];
export const addScaled2 = (a: Vec2, b: Vec2, k: number): Vec2 => [a[0] + b[0] * k, a[1] + b[1] * k];
export const dot2 = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];
export const cross2 = (a: Vec2, b: Vec2): number => a[0] * b[1] - a[1] * b[0];
export const distance2 = (a: Vec2, b: Vec2): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const lerp2 = (a: Vec2, b: Vec2, t: number): Vec2 => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];
export const leftOf = ([x, y]: Vec2): Vec2 => [-y, x];
export const unit2 = (a: Vec2): Vec2 => {
  const length = Math.sqrt(dot2(a, a));
  return [a[0] / length, a[1] / length];
};

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
