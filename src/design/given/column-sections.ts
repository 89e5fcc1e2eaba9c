// The sections of one lift of a column with drawn bars: its usual one, and the weakest with where that lies.
import { extentOf, type Interval, lengthOf, midpoints } from '../../geometry/intervals.js';
import { contains, convexHull, type Polygon } from '../../geometry/polygon.js';
import { distance, type Vec2 } from '../../geometry/vector.js';
import { barArea } from '../bars.js';
import type { DesignContext } from '../context.js';
import type { SectionBar } from './beam-faces.js';
import {
  anchored,
  type Bond,
  bondOf,
  type Crossing,
  crossingsOf,
  distinct,
  HAIR,
  type LocalBar,
  type Run,
  totalArea,
  weakPlaces,
} from './crossings.js';
import { AT_END, type OpenEnds } from './open-ends.js';

/** The share of a bar that stands for none. */
export const NOTHING = 1e-4;
/** A section that lacks less than the first share is as good as the usual one. The slope of a crank takes less than the second. */
const [AS_GOOD, SLOPED] = [0.002, 0.025];
/** m. A bar that stops this near to an open end reaches it. */
const END_COVER = 0.15;
/** m. A starter with its leg is shorter than this, or else mostly upright. */
const BEAM_BAR = 1.5;

interface LiftSections {
  readonly typical: { readonly station: number; readonly drawn: readonly SectionBar[] };
  /** The anchored bars of the weakest section, and the shares of the lift over which sections like it lie. */
  readonly weak?: { readonly bars: readonly SectionBar[]; readonly part: Interval; readonly lacksArea: boolean };
  /** Whether bars that reach its foot, and its head, were taken to be anchored there. */
  readonly open: readonly boolean[];
}

export const crossingsIn = (runs: readonly Run[], section: Polygon, station: number): Crossing[] =>
  crossingsOf(runs, 0, station).filter(({ at }) => contains(section, [at[1], at[2]]));

const flat = (all: readonly Crossing[]): SectionBar[] =>
  all.map(({ at, diameter, area }) => ({ at: [at[1], at[2]], diameter, area }));

/** The area of some bars, and its first moments about both axes without their signs. */
export const strengthOf = (bars: readonly Pick<SectionBar, 'at' | 'area'>[]): number[] => [
  totalArea(bars),
  ...[0, 1].map((axis) => bars.reduce((sum, { at, area }) => sum + area * Math.abs(at[axis]), 0)),
];

/** The two bars of a lap may touch, and are one bar to the rules of detailing: the one that goes on. */
function unlapped(crossings: readonly Crossing[], bond: Bond): Crossing[] {
  const isHandedOver = (own: Crossing, next: Crossing): boolean =>
    own.ahead + next.behind < 2 * Math.max(bond(own).lap, bond(next).lap) &&
    next.ahead > own.ahead + HAIR &&
    next.behind < own.behind - HAIR &&
    distance(own.at, next.at) < 1.5 * (own.diameter + next.diameter);
  return crossings.filter((own) => !crossings.some((next) => isHandedOver(own, next)));
}

/** The leg of a beam's bar that turns into the column is no part of its cage. */
function isOfBeam({ points, reached }: LocalBar): boolean {
  const whole = reached[reached.length - 1];
  return whole > BEAM_BAR && lengthOf(extentOf(points.map(([x]) => x))) < whole / 3;
}

export function liftSections(
  runs: readonly Run[],
  range: Interval,
  ends: OpenEnds,
  section: Polygon,
  context: DesignContext,
): LiftSections {
  const bond = bondOf(context);
  const near = runs.filter(({ from, to }) => to[0] > range[0] && from[0] < range[1]);
  const [foot, head] = ends.map((end, i) =>
    end !== undefined && Math.abs(end - range[i]) <= AT_END ? end : undefined,
  );
  const middles = midpoints(range, 10).flatMap((station) => {
    const crossings = distinct(crossingsIn(near, section, station));
    const own = crossings.filter(({ bar }) => !isOfBeam(bar));
    const all = own.length >= 3 ? own : crossings;
    const drawn = flat(unlapped(all, bond));
    const whole = drawn.map((bar) => ({ ...bar, area: barArea(bar.diameter) }));
    return drawn.length >= 3
      ? { station, drawn: whole, strength: strengthOf(whole), isLapped: drawn.length < all.length }
      : [];
  });
  // Of sections with the same bars, the usual one is that with no cranks.
  const plain = middles.filter(({ isLapped }) => !isLapped);
  const typical = (plain.length > 0 ? plain : middles).reduce((a, b) => {
    const [more, ...levers] = b.strength.map((value, i) => value - a.strength[i]);
    return more < -1e-12 || (more < 1e-12 && levers[0] + levers[1] > 1e-12) ? b : a;
  });

  const inset = Math.min(END_COVER, lengthOf(range) / 2 - HAIR);
  const first = Math.max(range[0] + HAIR, (foot ?? -Infinity) + inset);
  const last = Math.min(range[1] - HAIR, (head ?? Infinity) - inset);
  const inner = [...midpoints(range, 10), ...weakPlaces(near, bond)].filter((at) => at > first && at < last);
  const joined = (own: Crossing): Crossing => ({
    ...own,
    ...(foot !== undefined && own.at[0] - own.behind <= foot + END_COVER && { behind: Infinity }),
    ...(head !== undefined && own.at[0] + own.ahead >= head - END_COVER && { ahead: Infinity }),
  });
  const stations = new Map([first, last, ...inner].map((station) => [Math.round(station * 1e4), station]));
  const cuts = [...stations.values()].map((station) => {
    const bars = flat(anchored(crossingsIn(near, section, station).map(joined), bond, context));
    const lacks = strengthOf(bars).map((value, i) => Math.max(0, 1 - value / typical.strength[i] || 0));
    return { station, bars, lacksArea: lacks[0], lacks: Math.max(...lacks) };
  });
  const open = [foot !== undefined, head !== undefined];
  const worstBy = (of: 'lacks' | 'lacksArea') => cuts.reduce((a, b) => (b[of] > a[of] + 1e-9 ? b : a));
  if (worstBy('lacks').lacks < AS_GOOD) return { typical, open };

  // The moment is linear, so a section that lacks less than a blend of two others cannot govern.
  const peaks = convexHull([
    [first, -1],
    [last, -1],
    ...cuts.map(({ station, lacks }): Vec2 => [station, lacks]),
  ]).filter(([, lacks]) => lacks >= AS_GOOD);
  const [from, to] = extentOf(peaks.map(([station]) => station));
  const share = (station: number): number => (station - range[0]) / lengthOf(range);
  const part: Interval = [from <= first ? 0 : share(from), to >= last ? 1 : share(to)];
  const lacksArea = worstBy('lacksArea').lacksArea > SLOPED;
  const { bars } = worstBy(lacksArea ? 'lacksArea' : 'lacks');
  const traces = typical.drawn.map((bar) => ({ ...bar, area: NOTHING * bar.area }));
  return { typical, open, weak: { bars: totalArea(bars) > 0 ? bars : traces, part, lacksArea } };
}
