import Flatbush from 'flatbush';
import { type Frame, toGlobal, toLocal } from './frame.js';
import { extentOf, type Interval, overlap } from './intervals.js';
import { addScaled, subtract, type Vec3 } from './vector.js';

/** The stretch covered along x, y and z. */
export type Extents = readonly [Interval, Interval, Interval];

/** A box whose sides follow a frame. */
export interface Box {
  readonly frame: Frame;
  readonly extents: Extents;
}

export function extentsOf(points: readonly Vec3[]): Extents {
  const along = (axis: number): Interval => extentOf(points.map((point) => point[axis]));
  return [along(0), along(1), along(2)];
}

export function growExtents([x, y, z]: Extents, by: number): Extents {
  const wider = (interval: Interval): Interval => [interval[0] - by, interval[1] + by];
  return [wider(x), wider(y), wider(z)];
}

/** Bit k of a corner's number says which end of axis k it lies at. */
export function cornersOf({ frame, extents: [x, y, z] }: Box): Vec3[] {
  return Array.from({ length: 8 }, (_, i) => toGlobal(frame, [x[i & 1], y[(i >> 1) & 1], z[i >> 2]]));
}

/** The ends of whatever lies of each edge of `box` inside `within`, in the frame of `within`. Extents may be infinite. */
export function edgesWithin(box: Box, within: Box): Vec3[] {
  const corners = cornersOf(box).map((corner) => toLocal(within.frame, corner));
  const ends: Vec3[] = [];
  for (let i = 0; i < 8; i++) {
    for (const bit of [1, 2, 4]) {
      if (!(i & bit)) ends.push(...clipSegment(corners[i], corners[i | bit], within.extents));
    }
  }
  return ends;
}

/** The corners of the volume that two boxes share, in the frame of the first. */
export function sharedCorners(a: Box, b: Box): Vec3[] {
  const ofA = edgesWithin(a, b).map((point) => toLocal(a.frame, toGlobal(b.frame, point)));
  return [...ofA, ...edgesWithin(b, a)];
}

function clipSegment(from: Vec3, to: Vec3, extents: Extents): Vec3[] {
  const along = subtract(to, from);
  let [enter, leave] = [0, 1];
  for (let axis = 0; axis < 3; axis++) {
    const [low, high] = extents[axis];
    if (Math.abs(along[axis]) < 1e-12) {
      if (from[axis] < low || from[axis] > high) return [];
      continue;
    }
    const [a, b] = [(low - from[axis]) / along[axis], (high - from[axis]) / along[axis]];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return enter > leave ? [] : [addScaled(from, along, enter), addScaled(from, along, leave)];
}

/** A search over many global extents: the numbers, ascending, of those within `gap` of the one asked about. */
export function proximityIndex(all: readonly Extents[]): (query: Extents, gap: number) => number[] {
  if (all.length === 0) return () => [];
  const index = new Flatbush(all.length);
  for (const [x, y] of all) index.add(x[0], y[0], x[1], y[1]);
  index.finish();
  return ([x, y, z], gap) =>
    index
      .search(x[0] - gap, y[0] - gap, x[1] + gap, y[1] + gap, (i) => overlap(all[i][2], z) >= -gap)
      .sort((a, b) => a - b);
}
