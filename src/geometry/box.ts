import Flatbush from 'flatbush';
import { type Frame, toGlobal, toLocal } from './frame.js';
import type { Interval } from './intervals.js';
import { sortNearly } from './sorting.js';
import { addScaled, clamp, subtract, type Vec3 } from './vector.js';

/** The stretch covered along x, y and z. */
export type Extents = readonly [Interval, Interval, Interval];

/** A box whose sides follow a frame. */
export interface Box {
  readonly frame: Frame;
  readonly extents: Extents;
}

export function extentsOf(points: readonly Vec3[]): Extents {
  const along = (axis: number): Interval => {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < points.length; i++) {
      if (points[i][axis] < low) low = points[i][axis];
      if (points[i][axis] > high) high = points[i][axis];
    }
    return [low, high];
  };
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

/** So few boxes are quicker to go through than to search. */
const FEW_BOXES = 40;
/** m. A tile lists the boxes within a square of twice this side. */
const TILE = 1;
const MOST_ROWS = 2 ** 14;
/** m. Boxes are kept in layers about a storey high, so that a search costs the same in a tower as in a bungalow. */
const LAYER = 4;
const MOST_LAYERS = 128;

/** `ends` are six numbers a box. Each layer is searched in plan, and is arranged for that when first asked. */
function layersOf(ends: Float64Array) {
  let [foot, top] = [Infinity, -Infinity];
  for (let at = 4; at < ends.length; at += at % 2 === 0 ? 1 : 5) {
    if (!Number.isFinite(ends[at])) continue;
    foot = Math.min(foot, ends[at]);
    top = Math.max(top, ends[at]);
  }
  const count = Math.max(1, Math.min(MOST_LAYERS, Math.floor((top - foot) / LAYER)));
  const layerAt = (z: number): number => clamp(Math.floor((count * (z - foot)) / (top - foot)) || 0, 0, count - 1);
  const members = Array.from({ length: count }, (): number[] => []);
  for (let i = 0; 6 * i < ends.length; i++) {
    const last = layerAt(Math.max(ends[6 * i + 4], ends[6 * i + 5]));
    for (let layer = layerAt(Math.min(ends[6 * i + 4], ends[6 * i + 5])); layer <= last; layer++)
      members[layer].push(i);
  }
  const indices: Flatbush[] = [];
  const indexOf = (own: readonly number[]): Flatbush => {
    const index = new Flatbush(own.length);
    for (const i of own) index.add(ends[6 * i], ends[6 * i + 2], ends[6 * i + 1], ends[6 * i + 3]);
    index.finish();
    return index;
  };
  /** In no order, and once for each layer that a box is in. */
  const search = (first: number, last: number, ...plan: [number, number, number, number]): number[] => {
    const found: number[] = [];
    for (let layer = first; layer <= last; layer++) {
      const own = members[layer];
      if (own.length === 0) continue;
      indices[layer] ??= indexOf(own);
      for (const k of indices[layer].search(...plan)) found.push(own[k]);
    }
    return found;
  };
  return { layerAt, search };
}

/** Each once. */
function ascending(numbers: number[]): number[] {
  const sorted = numbers.length > FEW_BOXES ? Uint32Array.from(numbers).sort() : sortNearly(numbers, Number);
  const distinct: number[] = [];
  for (let k = 0; k < sorted.length; k++) if (k === 0 || sorted[k] !== sorted[k - 1]) distinct.push(sorted[k]);
  return distinct;
}

/** A search over many global extents: the numbers, ascending, of those within `gap` of the one asked about. */
export function proximityIndex(all: readonly Extents[]): (query: Extents, gap: number) => number[] {
  const ends = new Float64Array(6 * all.length);
  for (let k = 0; k < ends.length; k++) ends[k] = all[(k / 6) | 0][(k % 6) >> 1][k & 1];
  return searchAmong(ends);
}

/** The same search, for millions: `ends` are each box's least and greatest x, then y, then z. */
export function searchAmong(ends: Float64Array): ReturnType<typeof proximityIndex> {
  const among = (numbers: readonly number[], query: Extents, gap: number): number[] => {
    const left = query[0][0] - gap;
    const right = query[0][1] + gap;
    const front = query[1][0] - gap;
    const back = query[1][1] + gap;
    const foot = query[2][0];
    const top = query[2][1];
    const found: number[] = [];
    for (let k = 0; k < numbers.length; k++) {
      const at = 6 * numbers[k];
      if (!(ends[at] <= right && ends[at + 1] >= left && ends[at + 2] <= back && ends[at + 3] >= front)) continue;
      if (Math.min(ends[at + 5], top) - Math.max(ends[at + 4], foot) >= -gap) found.push(numbers[k]);
    }
    return found;
  };
  if (ends.length <= 6 * FEW_BOXES) {
    const every = [...Array(ends.length / 6).keys()];
    return (query, gap) => among(every, query, gap);
  }
  const { layerAt, search } = layersOf(ends);
  // Bars are followed in small steps, so most searches are of a tile that has been searched before.
  const tiles = new Map<number, number[]>();
  return (query, gap) => {
    const left = query[0][0] - gap;
    const front = query[1][0] - gap;
    const right = query[0][1] + gap;
    const back = query[1][1] + gap;
    // Wider by more than rounding, since `among` works the gap out in another way.
    const reach = Math.abs(gap) + 1e-6;
    const first = layerAt(Math.min(query[2][0], query[2][1]) - reach);
    const last = layerAt(Math.max(query[2][0], query[2][1]) + reach);
    const column = Math.floor(left / TILE);
    const row = Math.floor(front / TILE);
    const isSmall = right <= (column + 2) * TILE && back <= (row + 2) * TILE && Math.abs(row) < MOST_ROWS / 2;
    if (!isSmall || last > first + 1)
      return ascending(among(search(first, last, left, front, right, back), query, gap));
    const key = (column * 2 * MOST_LAYERS + first + last) * MOST_ROWS + row;
    let tile = tiles.get(key);
    if (!tile) {
      tile = ascending(search(first, last, column * TILE, row * TILE, (column + 2) * TILE, (row + 2) * TILE));
      tiles.set(key, tile);
    }
    return among(tile, query, gap);
  };
}
