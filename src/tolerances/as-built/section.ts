// One cross-section of an as-built solid against the drawn one, read as with callipers at the edges of its faces.
import { extentOf, type Interval, lengthOf } from '../../geometry/intervals.js';
import { mean } from '../../geometry/numbers.js';
import { centroid, convexHull, type Segment, signedArea } from '../../geometry/polygon.js';
import type { Surface } from '../../geometry/solid.js';
import { distance2, type Vec2 } from '../../geometry/vector.js';
import { mapped, OTHER_FEATURE, quantile, shared } from './numbers.js';

/** The edges of a cross-section, in y and z. */
export interface Cut {
  readonly edges: readonly Segment[];
  readonly extents: readonly [Interval, Interval];
}

/** How far the outermost face of one side has moved along the axis that it faces, at each of its two edges. */
export interface Side {
  readonly offsets: Vec2;
  /** Where they were read, across that axis. */
  readonly at: Vec2;
  /** Of the face's middle from the line between its edges, where there is a face to read there. */
  readonly dish?: number;
}

export interface SectionReading {
  /** rad about x. The sides are read with it taken out. */
  readonly twist: number;
  /** Low y, high y, low z, high z. */
  readonly sides: readonly (Side | undefined)[];
  /** It has no faces, so it cannot show a twist. */
  readonly round: boolean;
}

/** A side is read where it slopes by less than this from square. */
const FACING = 0.48;
const PARALLEL = 0.15;
/** m. */
const CRACK = 1e-6;
const ON_FACE = 5e-4;
const NARROWEST_FACE = 0.008;
const INSETS = [0.004, 0.03, 1];
const [SAME_FACE, NEAR_FACE] = [0.002, 0.025];
/** Of the circle round it. A polygon of ten sides or more stands for that circle; an octagon is cast as one. */
const ROUND = 0.93;

export function cutAt(surface: Surface, x: number): Cut | undefined {
  const edges: Segment[] = [];
  for (const triangle of surface) {
    if (triangle[0][0] > x === triangle[1][0] > x && triangle[1][0] > x === triangle[2][0] > x) continue;
    const ends: Vec2[] = [];
    for (let i = 0; i < 3; i++) {
      const [a, b] = [triangle[i], triangle[(i + 1) % 3]];
      const t = (x - a[0]) / (b[0] - a[0]);
      if (a[0] > x !== b[0] > x) ends.push([a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])]);
    }
    if (distance2(ends[0], ends[1]) > 1e-7) edges.push([ends[0], ends[1]]);
  }
  return edges.length > 0 ? cutOf(edges) : undefined;
}

function cutOf(edges: readonly Segment[]): Cut {
  const along = (axis: number): Interval => [
    edges.reduce((low, edge) => Math.min(low, edge[0][axis], edge[1][axis]), Infinity),
    edges.reduce((high, edge) => Math.max(high, edge[0][axis], edge[1][axis]), -Infinity),
  ];
  return { edges, extents: [along(0), along(1)] };
}

export function readSection(drawn: Cut, built: Cut): SectionReading {
  const circle = circleOf(drawn);
  if (circle.fullness > ROUND) {
    const { centre, radius } = circleOf(built);
    const sides = [0, 1, 2, 3].map((side): Side => {
      const offset = centre[side >> 1] - circle.centre[side >> 1] + (side & 1 ? 1 : -1) * (radius - circle.radius);
      return { offsets: [offset, offset], at: [0, 0] };
    });
    return { twist: 0, sides, round: true };
  }
  const twist = twistOf(drawn, built);
  const [cos, sin] = [Math.cos(twist), Math.sin(twist)];
  const back = ([y, z]: Vec2): Vec2 => [y * cos + z * sin, z * cos - y * sin];
  const square = cutOf(built.edges.map(([a, b]) => [back(a), back(b)]));
  return { twist, sides: [0, 1, 2, 3].map((side) => readSide(drawn, square, side)), round: false };
}

/** Through the corners, which lie on the true circle however coarsely it is divided. */
function circleOf({ edges }: Cut): { centre: Vec2; radius: number; fullness: number } {
  // Each corner comes twice, and the hull needs the two to be one.
  const snapped = (value: number): number => Math.round(value * 2 ** 22) / 2 ** 22;
  const outline = convexHull(edges.flat().map(([y, z]): Vec2 => [snapped(y), snapped(z)]));
  const centre = centroid({ outline, holes: [] });
  const radii = outline.map((corner) => distance2(corner, centre));
  return { centre, radius: quantile(radii, 0.8), fullness: signedArea(outline) / (Math.PI * extentOf(radii)[1] ** 2) };
}

/** From the broad faces. Of two that are alike, only what both do is a twist: the rest is a change of thickness. */
function twistOf(drawn: Cut, built: Cut): number {
  const axis = lengthOf(drawn.extents[0]) >= lengthOf(drawn.extents[1]) ? 1 : 0;
  const sides = [2 * axis, 2 * axis + 1].map((side) => readSide(drawn, built, side));
  const broadest = Math.max(...sides.map(({ at }) => lengthOf(at)));
  if (!(broadest > 0)) return 0;
  const slopes = sides
    .filter(({ at }) => lengthOf(at) > 0.8 * broadest)
    .map(({ offsets, at }) => lengthOf(offsets) / lengthOf(at));
  return Math.atan((axis === 1 ? 1 : -1) * shared(slopes));
}

interface Hit {
  readonly level: number;
  readonly slope: number;
}

/** The outermost edge that a line along the side's axis meets. */
export function hitAt({ edges }: Cut, side: number, across: number): Hit | undefined {
  const [axis, other, outward] = [side >> 1, 1 - (side >> 1), side & 1 ? 1 : -1];
  let best: Hit | undefined;
  for (const { 0: a, 1: b } of edges) {
    const from = Math.min(a[other], b[other]);
    const to = Math.max(a[other], b[other]);
    if (across < from - CRACK || across > to + CRACK || to - from < CRACK) continue;
    const slope = (b[axis] - a[axis]) / (b[other] - a[other]);
    const level = a[axis] + slope * (across - a[other]);
    if (!best || outward * level > outward * best.level) best = { level, slope };
  }
  return best;
}

/** The stretch that the outermost flat face of a side covers. */
function faceOf(
  { edges, extents }: Cut,
  side: number,
): { span: Interval; levelAt: (at: number) => number } | undefined {
  const [axis, other] = [side >> 1, 1 - (side >> 1)];
  const breadth = ([a, b]: Segment): number => Math.abs(b[other] - a[other]);
  const [outermost] = edges
    .filter((edge) => Math.abs(edge[1][axis] - edge[0][axis]) < FACING * breadth(edge))
    .filter((edge) => edge.some((end) => Math.abs(end[axis] - extents[axis][side & 1]) < ON_FACE))
    .sort((a, b) => breadth(b) - breadth(a));
  if (!outermost) return undefined;
  const [a, b] = outermost;
  const levelAt = (at: number): number => a[axis] + ((b[axis] - a[axis]) * (at - a[other])) / (b[other] - a[other]);
  const inLine = edges.filter((edge) => edge.every((end) => Math.abs(end[axis] - levelAt(end[other])) < ON_FACE));
  const span = extentOf(inLine.flat().map((end) => end[other]));
  return lengthOf(span) > NARROWEST_FACE ? { span, levelAt } : undefined;
}

/** Of an outline's two extremes. One that has gone much further than the other is a corbel that only one solid has. */
function shiftsOf(drawn: Interval, built: Interval): Vec2 {
  const [low, high] = [built[0] - drawn[0], built[1] - drawn[1]];
  const lesser = Math.abs(low) < Math.abs(high) ? low : high;
  return Math.abs(high - low) > NEAR_FACE ? [lesser, lesser] : [low, high];
}

function readSide(drawn: Cut, built: Cut, side: number): Side {
  const [axis, other] = [side >> 1, 1 - (side >> 1)];
  const overall = built.extents[axis][side & 1] - drawn.extents[axis][side & 1];
  const face = faceOf(drawn, side);
  if (!face) return { offsets: [overall, overall], at: [0, 0] };

  const { span, levelAt } = face;
  const shifts = shiftsOf(drawn.extents[other], built.extents[other]);
  /** `astray` is how far the reading is from what the outline as a whole did, beyond what a slope explains. */
  const probe = (at: number): { at: number; offset: number; astray: number }[] => {
    const was = hitAt(drawn, side, at);
    const is = hitAt(built, side, at + mapped(at, drawn.extents[other], shifts));
    if (!was || !is || Math.abs(was.level - levelAt(at)) > ON_FACE) return [];
    const [offset, tilt] = [is.level - was.level, Math.abs(is.slope - was.slope)];
    return tilt < PARALLEL ? [{ at, offset, astray: Math.abs(offset - overall) - tilt * lengthOf(span) }] : [];
  };
  // Close to an edge the line may meet a chamfer or a rebate instead, so places further in are tried in turn.
  const [first, last] = [1, -1].map((inward) => {
    const edge = span[inward > 0 ? 0 : 1];
    const tried = INSETS.flatMap((inset) => probe(edge + inward * Math.min(inset, 0.3 * lengthOf(span))));
    return (
      tried.find(({ astray }) => astray < SAME_FACE) ??
      tried.find(({ astray }) => astray < NEAR_FACE) ??
      tried.find(({ astray }) => astray < OTHER_FEATURE)
    );
  });
  if (!first || !last) return { offsets: [overall, overall], at: [0, 0] };
  const offsets: Vec2 = [first.offset, last.offset];
  const [middle] = probe((first.at + last.at) / 2).filter(({ astray }) => astray < 2 * NEAR_FACE);
  return { offsets, at: [first.at, last.at], dish: middle && middle.offset - mean(offsets) };
}
