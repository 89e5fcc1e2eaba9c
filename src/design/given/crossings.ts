// The bars that cross a cut through a member, and how much of each is anchored there.
import type { BondLengths } from '../../codes/anchorage-rules.js';
import { type Frame, toLocal } from '../../geometry/frame.js';
import { sortNearly } from '../../geometry/sorting.js';
import { distance, lerp, type Vec3 } from '../../geometry/vector.js';
import { type DrawnBar, pointsOfBar } from '../../model/drawn-bars.js';
import { remembered } from '../../model/remembered.js';
import { barArea } from '../bars.js';
import type { DesignContext } from '../context.js';

type Axis = 0 | 1 | 2;

/** A bar in a member's own axes. */
export interface LocalBar {
  readonly diameter: number;
  readonly points: readonly Vec3[];
  /** The distance of each point from the first, along the bar. */
  readonly reached: readonly number[];
}

/** A piece of a bar that runs along an axis, from its lower end to its higher. */
export interface Run {
  readonly bar: LocalBar;
  readonly from: Vec3;
  readonly to: Vec3;
  readonly cosine: number;
  /** How much of the bar lies before `from`, and after `to`. */
  readonly before: number;
  readonly after: number;
}

export interface Crossing {
  readonly bar: LocalBar;
  readonly at: Vec3;
  readonly diameter: number;
  /** Along the cut's normal. */
  readonly area: number;
  /** To the bar's ends. */
  readonly behind: number;
  readonly ahead: number;
}

/** m. Bars lie at round distances. This keeps a limit off them, so that rounding does not decide it. */
export const OFF_ROUND = 1.3e-5;

/** A bar within 12° of an axis runs along it, which takes in a crank. */
const ALONG = Math.cos((12 * Math.PI) / 180);

export function inFrame(bar: DrawnBar, frame: Frame): LocalBar {
  const points = pointsOfBar(bar).map((point) => toLocal(frame, point));
  const reached = [0];
  for (let i = 1; i < points.length; i++) reached.push(reached[i - 1] + distance(points[i - 1], points[i]));
  return { diameter: bar.diameter, points, reached };
}

export function runsAlong(bars: readonly LocalBar[], axis: Axis, leastCosine = ALONG): Run[] {
  const runs: Run[] = [];
  for (const bar of bars) {
    const { points, reached } = bar;
    for (let i = 1; i < points.length; i++) {
      const rise = (points[i][axis] - points[i - 1][axis]) / (reached[i] - reached[i - 1]);
      if (!(Math.abs(rise) >= leastCosine)) continue;
      const [first, last] = [reached[i - 1], reached[reached.length - 1] - reached[i]];
      runs.push(
        rise > 0
          ? { bar, from: points[i - 1], to: points[i], cosine: rise, before: first, after: last }
          : { bar, from: points[i], to: points[i - 1], cosine: -rise, before: last, after: first },
      );
    }
  }
  return runs;
}

export function crossingsOf(runs: readonly Run[], axis: Axis, place: number): Crossing[] {
  const crossings: Crossing[] = [];
  for (const { bar, from, to, cosine, before, after } of runs) {
    if (!(from[axis] <= place && place < to[axis])) continue;
    crossings.push({
      bar,
      at: lerp(from, to, (place - from[axis]) / (to[axis] - from[axis])),
      diameter: bar.diameter,
      area: barArea(bar.diameter) * cosine,
      behind: before + (place - from[axis]) / cosine,
      ahead: after + (to[axis] - place) / cosine,
    });
  }
  return crossings;
}

const withArea = ({ bar, at, behind, ahead }: Crossing, diameter: number, area: number): Crossing => ({
  bar,
  at,
  diameter,
  area,
  behind,
  ahead,
});

const order = ({ at }: Crossing): number => at[0] + at[1] + at[2];

/** Copies of a bar are no better anchored than one. Only a bar that ends adds to one that begins. */
function asOne(twins: readonly Crossing[]): Crossing {
  let [ending, beginning, diameter] = [0, 0, 0];
  for (const twin of twins) {
    if (twin.ahead < twin.behind - HAIR) ending = Math.max(ending, twin.area);
    else beginning = Math.max(beginning, twin.area);
    diameter = Math.max(diameter, twin.diameter);
  }
  return withArea(twins[0], diameter, Math.min(ending + beginning, barArea(diameter)));
}

/** Bars that are drawn through one another are one bar, whether they are copies or a lap. */
export function distinct(crossings: readonly Crossing[]): Crossing[] {
  const firsts: Crossing[] = [];
  let twinsOf: Map<number, Crossing[]> | undefined;
  const orders: number[] = [];
  for (const own of sortNearly(crossings.slice(), order)) {
    const place = order(own);
    let twin = -1;
    for (let i = firsts.length - 1; i >= 0 && place - orders[i] < own.diameter; i--)
      if (distance(firsts[i].at, own.at) < own.diameter / 2 + OFF_ROUND) twin = i;
    if (twin < 0) {
      firsts.push(own);
      orders.push(place);
    } else {
      twinsOf ??= new Map();
      twinsOf.set(twin, [...(twinsOf.get(twin) ?? [firsts[twin]]), own]);
    }
  }
  for (const [i, twins] of twinsOf ?? []) firsts[i] = asOne(twins);
  return firsts;
}

/** `depth` is the concrete's as it is poured, and `levelAt` a level bar's height in it. Upright bars have neither. */
export function bondOf(context: DesignContext, depth?: number, levelAt: (at: Vec3) => number = () => 0) {
  const known = remembered((diameter: number) =>
    remembered((centimetres: number) => {
      const pour = depth === undefined ? undefined : { depth, level: centimetres / 100 };
      return context.code.anchorage.lengths({ strengths: context.strengths, diameter, pour });
    }),
  );
  // Neighbours are mostly alike.
  let last: { diameter: number; centimetres: number; lengths: BondLengths } | undefined;
  return ({ diameter, at }: Pick<Crossing, 'diameter' | 'at'>): BondLengths => {
    const centimetres = Math.ceil(100 * (levelAt(at) - OFF_ROUND));
    if (last?.diameter !== diameter || last.centimetres !== centimetres)
      last = { diameter, centimetres, lengths: known(diameter)(centimetres) };
    return last.lengths;
  };
}

export type Bond = ReturnType<typeof bondOf>;

/** The share of a bar's force that grows between the cut and its end `ahead`, or else behind. */
function shareOn(all: readonly Crossing[], index: number, ahead: boolean, lengths: BondLengths, gap: number): number {
  const own = all[index];
  const { least, anchorage, lap, leastLap, tooThickToLap } = lengths;
  const length = ahead ? own.ahead : own.behind;
  if (length >= lap) return 1;
  let hasMate = false;
  // Its mate is mostly next to it in the list.
  for (let k = 0, i = index > 0 ? index - 1 : 0; k < all.length; k++, i = i + 1 < all.length ? i + 1 : 0) {
    const next = all[i];
    const back = ahead ? next.behind : next.ahead;
    if (!(back < lap && (ahead ? next.ahead : next.behind) > length + least - OFF_ROUND)) continue;
    if (next.bar === own.bar) continue;
    if (!(distance(next.at, own.at) < (own.diameter + next.diameter) / 2 + 2 * gap + OFF_ROUND)) continue;
    if (!tooThickToLap && length + back > leastLap - OFF_ROUND) return length / lap;
    hasMate = true;
  }
  return hasMate || length < least - OFF_ROUND ? 0 : Math.min(1, length / anchorage);
}

/**
 * The same bars, each with the area that is anchored on both sides. Force grows evenly from a bar's end, and over the
 * longer length of a lap where it is handed to a bar alongside.
 */
export function anchored(crossings: readonly Crossing[], bond: Bond, { code }: DesignContext): Crossing[] {
  const each = crossings.map((own, i) => {
    const lengths = bond(own);
    if (own.behind >= lengths.lap && own.ahead >= lengths.lap) return own;
    const gap = code.anchorage.lapGap(own.diameter);
    const share = Math.min(shareOn(crossings, i, false, lengths, gap), shareOn(crossings, i, true, lengths, gap));
    return withArea(own, own.diameter, own.area * share);
  });
  return distinct(each);
}

/** m. */
export const HAIR = 0.001;

/** The places along x where the anchored steel may be least: round the ends of its runs. */
export function weakPlaces(runs: readonly Run[], bond: Bond): number[] {
  return runs.flatMap(({ bar, from, to, before, after }) => {
    const { least } = bond({ diameter: bar.diameter, at: from });
    const [start, end] = [from[0] + least - before - HAIR, to[0] - least + after + HAIR];
    return [from[0] - HAIR, from[0] + HAIR, to[0] - HAIR, to[0] + HAIR, Math.max(start, from[0]), Math.min(end, to[0])];
  });
}

export const totalArea = (bars: readonly { readonly area: number }[]): number =>
  bars.reduce((sum, { area }) => sum + area, 0);

/** The one size that cracks as these do together. */
export function equivalentDiameter(bars: readonly { readonly diameter: number }[]): number {
  let squares = 0;
  let sum = 0;
  for (const { diameter } of bars) {
    squares += diameter * diameter;
    sum += diameter;
  }
  return Math.round((1e5 * squares) / sum) / 1e5;
}
