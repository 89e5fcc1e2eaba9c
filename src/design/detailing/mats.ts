// Parallel bars in a plate, in its own axes: where they lie, and the sets that they make.
import { grow, type Region } from '../../geometry/clipping.js';
import { type Frame, toGlobal } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { common, extentOf, type Interval, lengthOf, middleOf, partsOf } from '../../geometry/intervals.js';
import { type Bounds2, chords } from '../../geometry/polygon.js';
import { distance, fromAxes, subtract, type Vec3 } from '../../geometry/vector.js';
import type { BarSet } from '../../model/bar-sets.js';

/** The plate's x or y. */
export type PlateAxis = 0 | 1;

/** The room for one bar that runs along an axis. */
export interface Line {
  readonly across: number;
  readonly along: Interval;
}

/** One bar, in the plate's axes. */
export type PlateBar = Pick<BarSet, 'role' | 'diameter' | 'corners' | 'bendRadius'>;

interface Mat {
  /** The concrete. */
  readonly region: Region;
  /** From every edge and opening to the bars' centres and ends. */
  readonly margin: number;
  readonly axis: PlateAxis;
  /** The widest. */
  readonly pitch: number;
  readonly zone?: Bounds2;
}

/** m. Like bars that lie further apart are in separate sets. */
const SET_GAP = 0.75;
/** m. Keeps the outermost bar off the very edge of its room. */
const HAIR = 1e-4;

export const pointAt = (axis: PlateAxis, along: number, across: number, level: number): Vec3 =>
  axis === 0 ? [along, across, level] : [across, along, level];

/** Where a line along an axis lies within the region, ascending. */
export const stretchesOf = (region: Region, axis: PlateAxis, across: number): Interval[] =>
  region
    .flatMap((polygon) => (axis === 0 ? chords(polygon, [0, across], [1, 0]) : chords(polygon, [across, 0], [0, 1])))
    .sort((a, b) => a[0] - b[0]);

/** `count` places a pitch apart, about the middle of an extent. */
export const centredPlaces = (extent: Interval, count: number, pitch: number): number[] =>
  Array.from({ length: count }, (_, i) => middleOf(extent) + (i - (count - 1) / 2) * pitch);

/** Evenly spread from one side of the room to the other, and broken at its openings. */
export function matLines({ region, margin, axis, pitch, zone }: Mat): Line[] {
  const room = grow(region, -margin);
  const within = (stretch: Interval, along: number): Interval =>
    zone ? common(stretch, [zone.min[along], zone.max[along]]) : stretch;
  const extent = within(extentOf(room.flatMap(({ outline }) => outline.map((point) => point[1 - axis]))), 1 - axis);
  const width = lengthOf(extent) - 2 * HAIR;
  if (!(width > 0)) return [];
  const gaps = partsOf(width, pitch);
  return centredPlaces(extent, gaps + 1, width / gaps).flatMap((across) =>
    stretchesOf(room, axis, across)
      .map((stretch) => ({ across, along: within(stretch, axis) }))
      .filter(({ along }) => lengthOf(along) > 0),
  );
}

/** Shortened about its middle to a whole number of steps, so that bars along a skew edge share a few lengths. */
export function stepped(along: Interval, step: number): Interval {
  const half = (Math.floor(lengthOf(along) / step + 1e-3) * step) / 2;
  return [middleOf(along) - half, middleOf(along) + half];
}

function shapeKey({ role, diameter, corners, bendRadius }: PlateBar): string {
  const [first] = corners;
  let key = `${role} ${diameter} ${bendRadius} ${Math.round(first[2] * 1e4)}`;
  for (let i = 1; i < corners.length; i++)
    for (let k = 0; k < 3; k++) key += ` ${Math.round((corners[i][k] - first[k]) * 1e4)}`;
  return key;
}

/** Like bars that follow one another, each no further than `gap` from the last, make one set. */
export function setsOf(bars: readonly PlateBar[], frame: Frame, host: string, gap = SET_GAP): BarSet[] {
  return [...groupBy(bars, shapeKey).values()].flatMap((alike) => {
    const rows: PlateBar[][] = [];
    for (const bar of alike) {
      const row = rows.findLast((own) => distance(own[own.length - 1].corners[0], bar.corners[0]) <= gap);
      if (row) row.push(bar);
      else rows.push([bar]);
    }
    return rows.map((row): BarSet => {
      const [{ role, diameter, corners, bendRadius }] = row;
      return {
        host,
        role,
        diameter,
        bendRadius,
        corners: corners.map((corner) => toGlobal(frame, corner)),
        shifts: row.map((bar) => fromAxes(frame.axes, subtract(bar.corners[0], corners[0]))),
      };
    });
  });
}
