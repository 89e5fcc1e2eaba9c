// Where a wall is cut, and how the forces on a cut are spread. A shell's stresses grow without limit at the corner of
// an opening, but the force and moment on a metre of the cut do not, so only those are used.
import {
  divisions,
  extentOf,
  type Interval,
  lengthOf,
  middleOf,
  midpoints,
  partsOf,
} from '../../geometry/intervals.js';
import { boundsOf, chords, type Polygon, ringsOf } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';

/** The axis of the wall that is normal to a cut: 0 for an upright cut, 1 for a level one. */
export type Normal = 0 | 1;

/** What presses across a wall's face. The moment from earth peaks away from the middle of a span. */
export type FaceLoad = 'none' | 'even' | 'earth';

/** About a metre of a cut, or the whole of a narrow pier or a lintel. */
export interface Piece {
  /** Evenly spread. */
  readonly samples: readonly Vec2[];
  /** The samples on cuts within about half a metre where the wall is as wide, which carry the same shear. */
  readonly band: readonly Vec2[];
  /** The middles of the equal strips that keep its moment in the wall's plane. */
  readonly strips: readonly Vec2[];
  /** Of the whole stretch of the cut that it is a part of. */
  readonly cutLength: number;
  /** The share of its length that carries shear in the wall's plane. */
  readonly leverShare: number;
  /** Near the middle of a span that is loaded across its face: how far the nearer end is. Elsewhere 0. */
  readonly fieldReach: number;
}

const PIECE_LENGTH = 1;
/** Across a piece. Its forces can peak within one small cell, which a few samples would give too much or too little. */
const SAMPLES = 24;
const BAND_CUTS = 10;
const CUT_SPACING = 0.8;
/** A pier or lintel bends in its own plane; this many strips across it give its bars their lever arm. */
const FEWEST_STRIPS = 4;
const JUST_INSIDE = 0.02;
/** Of a span, to each side of its middle: where its moment peaks. */
const FIELD = { none: 0, even: 0.02, earth: 0.15 };
/** A ring with more corners than this is a curve. */
const MOST_CORNERS = 24;
/** z = 0.9 d with d = 0.9 h, where a cut has too few pieces to show how its shear peaks. */
export const BEAM_LEVER_SHARE = 0.81;

/** `faces` are the levels of the faces of whatever meets the wall along such a cut. */
export function piecesOf(polygon: Polygon, normal: Normal, faces: readonly number[], load: FaceLoad): Piece[] {
  const { min, max } = boundsOf(polygon.outline);
  const range: Interval = [min[normal], max[normal]];
  const spans = load === 'none' ? [] : spansOf(range, faces);
  const fieldReachAt = (level: number): number => {
    const span = spans.find((own) => Math.abs(level - middleOf(own)) <= FIELD[load] * lengthOf(own));
    return span ? Math.min(level - span[0], span[1] - level) : 0;
  };
  const count = Math.max(3, partsOf(lengthOf(range), CUT_SPACING));
  const even = midpoints(range, load === 'earth' && normal === 1 ? 2 * count + 1 : count);
  const middles = spans.map(middleOf).filter((middle) => even.every((level) => Math.abs(level - middle) > JUST_INSIDE));
  const point = (level: number, t: number): Vec2 => (normal === 1 ? [t, level] : [level, t]);
  const chordsAt = (level: number): Interval[] => chords(polygon, point(level, 0), point(0, 1));
  const corners = ringsOf(polygon).flatMap((ring) => ring.map((corner) => corner[normal]));
  return cutLevels(polygon, normal, faces, [...even, ...middles], range).flatMap((level) =>
    chordsAt(level).flatMap((chord) => {
      if (lengthOf(chord) < JUST_INSIDE) return [];
      const count = Math.max(1, Math.round(lengthOf(chord) / PIECE_LENGTH - 1e-3));
      const stripCount = Math.ceil(FEWEST_STRIPS / count);
      const ends = divisions(chord, count);
      const isAlike = ([from, end]: Interval): boolean => Math.abs(from - chord[0]) + Math.abs(end - chord[1]) < 0.01;
      const band = bandOf(level, corners, (at) => chordsAt(at).some(isAlike));
      return ends.slice(1).map((to, i): Piece => {
        const spread = (parts: number): Vec2[] => midpoints([ends[i], to], parts).map((t) => point(level, t));
        return {
          samples: spread(SAMPLES),
          band: band.flatMap((at) => midpoints([ends[i], to], SAMPLES / 2).map((t) => point(at, t))),
          strips: spread(stripCount),
          cutLength: lengthOf(chord),
          fieldReach: fieldReachAt(level),
          leverShare: count > 2 ? 1 : BEAM_LEVER_SHARE,
        };
      });
    }),
  );
}

/**
 * The nearest levels round one that `runsOn` accepts without a break. At an edge they all lie to one side, and are
 * spread evenly from there: one on the very edge would give the peak in a corner far more than its share.
 */
function bandOf(level: number, corners: readonly number[], runsOn: (level: number) => boolean): number[] {
  const levels = [level];
  let ways = [1, -1];
  for (let step = 1; ways.length > 0 && levels.length < BAND_CUTS; step++) {
    const at = (way: number): number => level + (way * step * PIECE_LENGTH) / BAND_CUTS;
    ways = ways.filter((way) => runsOn(at(way)));
    levels.push(...ways.map(at));
  }
  const [[first, last], half] = [extentOf(levels), PIECE_LENGTH / BAND_CUTS / 2];
  const from = Math.max(first - half, ...corners.filter((corner) => corner <= first));
  const to = Math.min(last + half, ...corners.filter((corner) => corner >= last));
  return midpoints([from, to], BAND_CUTS);
}

/** The stretches between a wall's ends and whatever holds it, where they are long enough to bend. */
function spansOf(range: Interval, faces: readonly number[]): Interval[] {
  const ends = [...range, ...faces.filter((face) => face > range[0] && face < range[1])].sort((a, b) => a - b);
  return ends
    .slice(1)
    .map((to, i): Interval => [ends[i], to])
    .filter((span) => lengthOf(span) > PIECE_LENGTH);
}

/** Those in the `field`, and on both sides of every edge and face, where forces peak. */
function cutLevels(
  polygon: Polygon,
  normal: Normal,
  faces: readonly number[],
  field: readonly number[],
  range: Interval,
): number[] {
  const edges = ringsOf(polygon).flatMap((ring) => {
    const corners = ring.length > MOST_CORNERS ? Object.values(boundsOf(ring)) : ring;
    return corners.map((corner) => corner[normal]);
  });
  const levels = [...[...edges, ...faces].flatMap((edge) => [edge - JUST_INSIDE, edge + JUST_INSIDE]), ...field];
  const inside = levels.filter((level) => level > range[0] && level < range[1]);
  return [...new Set(inside.map((level) => Math.round(level * 1e3) / 1e3))];
}

/** The values on `count` equal strips, in a straight line, that have the force and the moment of the samples. */
export function straightened(samples: readonly number[], count: number): number[] {
  const offset = (i: number, of: number): number => (i + 0.5) / of - 0.5;
  const mean = samples.reduce((sum, value) => sum + value, 0) / samples.length;
  if (count === 1) return [mean];
  const moment = samples.reduce((sum, value, i) => sum + value * offset(i, samples.length), 0) / samples.length;
  const slope = (12 * moment) / (1 - 1 / count ** 2);
  return Array.from({ length: count }, (_, i) => mean + slope * offset(i, count));
}
