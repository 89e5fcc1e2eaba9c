// What a storey's bars are lapped with at its foot: the bars of the storey below, or bars of their own.
import { toGlobal } from '../../../geometry/frame.js';
import { depthIn } from '../../../geometry/polygon.js';
import { addScaled, addScaled2, distance2, subtract, unit2, type Vec2 } from '../../../geometry/vector.js';
import { CUT_STEP, type Embedment, FIT_STEP } from '../embedment.js';
import { roundedUp } from '../shapes.js';
import { inwardsFrom } from './faces.js';
import { allFound, INTO_FLOOR, passages } from './passage.js';
import { isSameSection, seenFrom } from './stacks.js';
import { crankLength, lapOf, type TiedStorey } from './storey-cage.js';

/** m. A bar that stands this near to its place is not cranked to it. */
const NEAR_ENOUGH = 0.008;
/** The sine by which a leg may be turned to miss another, and still count as along a face. */
const ASKEW = 0.15;

/** A bar that stands out of a floor, in the axes of the storey above it. */
interface Starter {
  readonly at: Vec2;
  readonly diameter: number;
  /** The bar of the storey below that it is. Without one it is a dowel. */
  readonly below?: number;
}

export interface Splice {
  readonly starters: readonly Starter[];
  /** How far they stand out. */
  readonly lap: number;
  /** How far above the floor the storey's own bars begin. */
  readonly kicker?: number;
}

/** A storey with the places at which its bars leave its head. */
interface Leaving {
  readonly storey: TiedStorey;
  readonly exits: readonly Vec2[];
}

const ownLap = (storey: TiedStorey): number => roundedUp(lapOf(storey, storey.cage.layout.diameter), CUT_STEP);

/** Every bar starts from one of its own size. Undefined when what is below has no room for them. */
export function ownStarters(storey: TiedStorey, embedment: Embedment): Splice | undefined {
  const places = passages(storey, -1, INTO_FLOOR, embedment);
  const { diameter } = storey.cage.layout;
  return allFound(places) ? { starters: places.map((at) => ({ at, diameter })), lap: ownLap(storey) } : undefined;
}

/** All the lower bars run on. The lap passes the force of the lighter cage, across any wide gap between the bars. */
function runningOn({ storey: lower, exits }: Leaving, upper: TiedStorey): Splice {
  const layouts = [lower.cage.layout, upper.cage.layout];
  const starters = exits.map((bar, below) => ({
    at: seenFrom(upper.frame, lower.frame, bar),
    diameter: layouts[0].diameter,
    below,
  }));
  const { code, strengths } = upper.column.context;
  const passed = Math.min(...layouts.map(({ steelArea }) => steelArea));
  const lengths = layouts.map(({ diameter, steelArea }) => {
    const { lap, leastLap } = code.anchorage.lengths({ strengths, diameter });
    return Math.max((lap * passed) / steelArea, leastLap);
  });
  const places = starters.map(({ at }) => at);
  const apart = (bars: readonly Vec2[], others: readonly Vec2[]): number =>
    Math.max(...bars.map((bar) => Math.min(...others.map((other) => distance2(bar, other)))));
  const furthest = passed < layouts[1].steelArea ? apart(places, upper.cage.bars) : apart(upper.cage.bars, places);
  const gap = furthest - (layouts[0].diameter + layouts[1].diameter) / 2;
  const added = gap > code.anchorage.lapGap(layouts[1].diameter) ? gap : 0;
  return { starters, lap: roundedUp(Math.max(...lengths) + added, CUT_STEP) };
}

/** Each upper bar takes a lower one that can be cranked to it within the floor, or else a dowel. */
function acrossChange({ storey: lower, exits }: Leaving, upper: TiedStorey, embedment: Embedment): Splice | undefined {
  const [thick, { diameter }] = [lower.cage.layout.diameter, upper.cage.layout];
  const floor = upper.range[0] - lower.range[1];
  const below = exits.map((bar) => seenFrom(upper.frame, lower.frame, bar));
  const isFree = (at: Vec2): boolean => below.every((bar) => distance2(bar, at) > (thick + diameter) / 2 - 1e-4);
  const dowels = passages(upper, -1, INTO_FLOOR, embedment, isFree);
  const isCovered = (from: Vec2, to: Vec2): boolean => {
    const [start, end] = [
      toGlobal(upper.frame, [lower.range[1], ...from]),
      toGlobal(upper.frame, [upper.range[0], ...to]),
    ];
    return [0, 0.25, 0.5, 0.75, 1].every((k) => embedment.covers(addScaled(start, subtract(end, start), k), thick));
  };
  const taken = new Set<number>();
  const starters = upper.cage.bars.flatMap((at, i): Starter[] => {
    const place = addScaled2(at, inwardsFrom(upper.section, at), Math.max(0, thick - diameter) * Math.SQRT1_2);
    const away = below.map((bar, k) => (taken.has(k) ? Infinity : distance2(bar, place)));
    const offset = Math.min(...away);
    const nearest = away.indexOf(offset);
    const isStraight =
      offset < NEAR_ENOUGH && depthIn(upper.section, below[nearest]) > depthIn(upper.section, place) - 4e-4;
    const to = isStraight ? below[nearest] : place;
    if (thick >= diameter && (isStraight || crankLength(upper, offset) <= floor) && isCovered(below[nearest], to)) {
      taken.add(nearest);
      return [{ at: to, diameter: thick, below: nearest }];
    }
    return dowels[i] ? [{ at: dowels[i], diameter }] : [];
  });
  return starters.length === dowels.length ? { starters, lap: ownLap(upper) } : undefined;
}

export const spliceOf = (lower: Leaving, upper: TiedStorey, embedment: Embedment): Splice | undefined =>
  isSameSection(lower.storey, upper) ? runningOn(lower, upper) : acrossChange(lower, upper, embedment);

/**
 * Where a bar lies along its lap: inside a starter that stands in its own place. With a `leg` at its head it is cranked in
 * the plane of that where it can be, so that it is bent flat.
 */
export function lappedAt(at: Vec2, { section, cage }: TiedStorey, { starters }: Splice, leg?: Vec2): Vec2 {
  const touching = (starter: Starter): number => (starter.diameter + cage.layout.diameter) / 2;
  const inWay = starters.find((starter) => distance2(starter.at, at) < touching(starter) - 1e-3);
  if (!inWay) return at;
  const square = leg && unit2([Math.abs(leg[0]) < ASKEW ? 0 : leg[0], Math.abs(leg[1]) < ASKEW ? 0 : leg[1]]);
  const offset = touching(inWay) + distance2(inWay.at, at);
  const flat = (square && offset < 1.25 * touching(inWay) ? [offset, -offset] : [])
    .map((by) => addScaled2(at, square as Vec2, by))
    .find((place) => depthIn(section, place) > depthIn(section, at) - 1e-4);
  return flat ?? addScaled2(inWay.at, inwardsFrom(section, at), touching(inWay));
}

/** Where the column overhangs what it stands on, its bars begin clear of its underside. */
export function withKicker(splice: Splice, storey: TiedStorey, embedment: Embedment): Splice {
  const { cage, frame, range, column } = storey;
  const { diameter } = cage.layout;
  const starts = cage.bars.flatMap((at) =>
    [-FIT_STEP, FIT_STEP].map((up) => toGlobal(frame, [range[0] + up, ...lappedAt(at, storey, splice)])),
  );
  if (starts.every((start) => embedment.covers(start, diameter))) return splice;
  const kicker = roundedUp(column.context.cover(diameter) + diameter, CUT_STEP);
  return { ...splice, lap: splice.lap + kicker, kicker };
}
