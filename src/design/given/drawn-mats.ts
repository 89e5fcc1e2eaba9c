// The bars of a slab, a wall or a pad, as steel per metre at any place.
import { grow } from '../../geometry/clipping.js';
import { common, type Interval, lengthOf, overlap } from '../../geometry/intervals.js';
import { boundsOf, chords, contains, nearestInPolygon, type Polygon } from '../../geometry/polygon.js';
import { sortNearly } from '../../geometry/sorting.js';
import { clamp, distance, distance2, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { barArea } from '../bars.js';
import type { DesignContext } from '../context.js';
import { NO_BARS, type Spaced } from '../member-bars.js';
import {
  anchored,
  type Bond,
  type Crossing,
  distinct,
  equivalentDiameter,
  type LocalBar,
  OFF_ROUND,
  type Run,
  runsAlong,
} from './crossings.js';
import {
  bentPast,
  crossingFinder,
  END_COVER,
  lappedOnce,
  meshedPart,
  SERVED,
  shareWithin,
  weakPlaceFinder,
} from './mat-cuts.js';

export interface Plate {
  readonly polygon: Polygon;
  readonly thickness: number;
  /** How far a sloping slab's plumb edge cuts into its faces. */
  readonly rake?: number;
  /** Whether no concrete that a bar could run on into lies at a place beside it, level with a face. */
  isOpenAt?(place: Vec2, side: number): boolean;
  /** How near to its edge a bar may be in its bend, where its bars are thicker than a mesh's. */
  readonly inBend?: number;
  /** Where links belong to the ribs of a floor beside it. */
  readonly ribbed?: readonly Polygon[];
  /** The same plate in other axes, in which its mats are read. With `isCrossed`, their x is this one's y. */
  readonly readAs?: { readonly plate: Plate; readonly isCrossed: boolean; place(at: Vec2): Vec2 };
}

/** `drawn` counts every bar that is there, and `anchored` only what is anchored. */
export type Counting = 'drawn' | 'anchored';

/** The bars that run one way near one face. */
export interface Mat {
  /** From its face to most of its bars. */
  readonly axisDistance: number;
  /** The share of the plate that it covers. */
  readonly coverage: number;
  /** The median, where it is. */
  readonly usual: Spaced;
  /** Over a metre round a place, or over the given stretch across the bars. */
  at(place: Vec2, counting: Counting, across?: Interval): Spaced;
  /** Of the bars drawn at `place`, those that pass `face` by a length, along their bends. */
  passing(place: Vec2, face: Vec2, length: (diameter: number, anchorage: number) => number): Spaced;
  /** Where its anchored steel may be least between two places, as shares of the way from one to the other. */
  weakBetween(from: Vec2, to: Vec2, sideways: boolean): number[];
}

/** m. Steel is averaged over this width. */
export const WINDOW = 1;
/** m. So near to the plate's edge, a bar that turns there may be in its bend. */
const IN_BEND = 0.2;
/** m. A place this near to the plate is on it. */
const GRAIN = 0.002;
/** m. More than a solid's corners are rounded by. */
const ASIDE = 7e-5;
/** m. Past an edge, where concrete is looked for; and to a cut that tells whether the edge is skew. */
const [BEYOND, NEXT_CUT] = [[0.006, 0.05], 0.02];
/** m. A bar that runs this far outside the plate is still one of its own. */
const BESIDE = 0.02 - OFF_ROUND;
const SHORTEST_RUN = 0.15 + OFF_ROUND;
const SAMPLES = 9;
/** Bars turned further than 5° from the plate's axes are left out. */
const ALIGNED = Math.cos((5 * Math.PI) / 180);

/** How far the plate reaches from a place along an axis, back and forth. Measured just aside, since it may be on an edge. */
function stretchAt(polygon: Polygon, [x, y]: Vec2, axis: number): Interval {
  const beside = (by: number): Interval | undefined =>
    (axis === 0 ? chords(polygon, [x, y + by], [1, 0]) : chords(polygon, [x + by, y], [0, 1])).find(
      ([from, to]) => from < GRAIN && to > -GRAIN,
    );
  return beside(ASIDE) ?? beside(-ASIDE) ?? [-WINDOW, WINDOW];
}

/** The least move that keeps a place `margin` from both ends of its stretch. */
const clearOf = ([back, front]: Interval, margin: number): number =>
  front - back > 2 * margin ? clamp(0, back + margin, front - margin) : (back + front) / 2;

/** Whether the plate is too narrow at a place for a mesh, as at the tip of a sharp corner. */
export const isCramped = ({ polygon, rake = 0 }: Plate, place: Vec2): boolean =>
  [0, 1].some((axis) => lengthOf(stretchAt(polygon, place, axis)) < 2 * (SERVED + rake));

const runLength = ({ from, to }: Run): number => distance(from, to);
const levelOf = ({ from, to }: Run): number => (from[2] + to[2]) / 2;

/** Those within the plate's depth. */
export const runsIn = (bars: readonly LocalBar[], { thickness }: Plate, axis: 0 | 1): Run[] =>
  runsAlong(bars, axis, ALIGNED).filter(
    (run) => runLength(run) > SHORTEST_RUN && Math.abs(levelOf(run)) < thickness / 2,
  );

function lengthWithin(polygon: Polygon, run: Run): number {
  const { from, to } = run;
  const stretches = chords(polygon, [from[0], from[1]], [to[0] - from[0], to[1] - from[1]]);
  return runLength(run) * stretches.reduce((sum, stretch) => sum + Math.max(0, overlap(stretch, [0, 1])), 0);
}

/**
 * The level at which half of their length within the plate lies lower, if they have any. The bars of a thicker or thinner
 * neighbour may be more than the plate's own, but say nothing of its depth.
 */
export function medianLevel(runs: readonly Run[], { polygon }: Plate): number | undefined {
  const within = runs
    .map((run) => ({ level: levelOf(run), length: lengthWithin(polygon, run) }))
    .filter(({ length }) => length > 0)
    .sort((a, b) => a.level - b.level);
  let rest = within.reduce((sum, { length }) => sum + length, 0) / 2;
  for (const { level, length } of within) {
    rest -= length;
    if (rest <= 0) return level;
  }
  return undefined;
}

/** `side` is 1 for the face at +z, -1 for the other, and 0 for one curtain in the middle. */
export function matOf(
  all: readonly Run[],
  plate: Plate,
  axis: 0 | 1,
  side: number,
  bond: Bond,
  context: DesignContext,
): Mat {
  const { polygon, thickness, rake = 0 } = plate;
  const { min, max } = boundsOf(polygon.outline);
  const other = 1 - axis;
  const runs = all.filter(
    (run) =>
      side * levelOf(run) >= 0 &&
      [run.from, run.to].some((end) => end[other] > min[other] - BESIDE && end[other] < max[other] + BESIDE),
  );
  const median = medianLevel(runs, plate);
  const level = median === undefined ? thickness / 4 : side * median;
  // A bar that lies deeper than most counts for less, by more than its lever arm loses. None counts for more.
  const worth = ({ at }: Crossing): number =>
    Math.min(1, (thickness / 2 + side * at[2]) / (thickness / 2 + level) + 1e-4) ** 2;
  // A neighbour's bar that is anchored further in takes no room in the layer.
  const isOfLayer = (bar: Crossing): boolean =>
    level - side * bar.at[2] < 2 * bar.diameter - OFF_ROUND || Math.min(bar.ahead, bar.behind) > bond(bar).lap;
  const placeAt = (along: number, across: number): Vec2 => (axis === 0 ? [along, across] : [across, along]);
  const sidesAt = (along: number, across: number): Interval => {
    const [from, to] = stretchAt(polygon, placeAt(along, across), other);
    return [across + from, across + to];
  };
  const sideways = ({ at }: Crossing): number => at[other];
  // Of two bars in one upright plane the outer comes first, whatever the rounding of their places.
  const rank = ({ at }: Crossing): number => at[other] - OFF_ROUND * side * at[2];
  const crossingsAt = crossingFinder(runs, axis);

  const core = remembered((inset: number) => grow([polygon], -inset));
  /** The tip of a sharp corner has no room for a mesh, so the rules for one are applied just behind it. */
  const behindTip = (place: Vec2): Vec2 => {
    if (lengthOf(stretchAt(polygon, place, other)) > WINDOW) return place;
    const near = core(SERVED + rake).map((part) => nearestInPolygon(part, place));
    return near.find((inner) => distance2(inner, place) < WINDOW) ?? place;
  };
  /** No bar can be in the cover at an edge, but one that has concrete beyond it must be anchored there. */
  const cutFor = (place: Vec2, ends: Interval, counting: Counting): number => {
    const move = clearOf(ends, END_COVER + rake);
    if (move === 0 || counting === 'drawn') return place[axis] + move;
    const edge = place[axis] + ends[move > 0 ? 0 : 1];
    const isOpen = BEYOND.some((by) => plate.isOpenAt?.(placeAt(edge - Math.sign(move) * by, place[other]), side));
    return place[axis] + (isOpen ? move : 0);
  };

  const at = (asked: Vec2, counting: Counting, across?: Interval, keeps?: (bar: Crossing) => boolean): Spaced => {
    const place = counting === 'drawn' && !across ? behindTip(asked) : asked;
    const [low, high] = across ?? [place[other] - WINDOW / 2, place[other] + WINDOW / 2];
    const near: Interval = [low - 3 * SERVED, high + 3 * SERVED];
    const ends = stretchAt(polygon, place, axis);
    const along = cutFor(place, ends, counting);
    const crossings = crossingsAt(along, near);
    const past = clearOf(ends, (plate.inBend ?? IN_BEND) + rake);
    if (past !== 0) crossings.push(...bentPast(crossingsAt(place[axis] + past, near), crossings, axis, along));
    const found =
      counting === 'drawn'
        ? distinct(crossings.filter((bar) => isOfLayer(bar) && (keeps?.(bar) ?? true)))
        : anchored(crossings, bond, context).filter(({ area }) => area > 0);
    sortNearly(found, rank);
    const counted = counting === 'drawn' ? lappedOnce(found, bond, context) : found;
    const places = counted.map(sideways);
    const sides = sidesAt(along, place[other]);
    const isByEdge = counting === 'drawn' && (sides[0] > low || sides[1] < high);
    const further = isByEdge && sidesAt(along + Math.sign(ends[0] + ends[1] || 1) * NEXT_CUT, place[other]);
    const window = across ?? common([low, high], further ? meshedPart(sides, further, places) : sides);
    const within: Crossing[] = [];
    let density = 0;
    for (let i = 0; i < counted.length; i++) {
      const share = shareWithin(places, i, window);
      if (!(share > 0)) continue;
      within.push(counted[i]);
      density += (counted[i].area * share * worth(counted[i])) / lengthOf(window);
    }
    if (!(density > 0)) return NO_BARS;
    const diameter = Math.round(equivalentDiameter(within) * 1e4) / 1e4;
    return {
      diameter,
      spacing: Math.min(NO_BARS.spacing, Math.ceil((1000 * barArea(diameter)) / density - 0.1) / 1000),
    };
  };

  const grid = Array.from({ length: SAMPLES ** 2 }, (_, i): Vec2 => {
    const shares = [i % SAMPLES, Math.floor(i / SAMPLES)].map((k) => (k + 0.5) / SAMPLES);
    return [min[0] + shares[0] * (max[0] - min[0]), min[1] + shares[1] * (max[1] - min[1])];
  }).filter((place) => contains(polygon, place));
  const covered = grid
    .map((place) => at(place, 'drawn'))
    .filter(({ spacing }) => spacing < WINDOW)
    .sort((a, b) => a.diameter ** 2 / a.spacing - b.diameter ** 2 / b.spacing);
  return {
    axisDistance: Math.round((thickness / 2 - level) * 1e4) / 1e4,
    usual: covered[covered.length >> 1] ?? NO_BARS,
    coverage: covered.length / (grid.length || 1),
    at,
    weakBetween: weakPlaceFinder(runs, axis, bond, WINDOW / 2),
    passing(place, face, length) {
      const [way, end] = face[axis] > place[axis] ? ([1, 'ahead'] as const) : ([-1, 'behind'] as const);
      const reachOf = (bar: Crossing): number => bar[end] - way * (face[axis] - bar.at[axis]);
      return at(place, 'drawn', undefined, (bar) => reachOf(bar) + GRAIN >= length(bar.diameter, bond(bar).anchorage));
    },
  };
}
