// The seat on which one solid lies on another, measured along and across a span.
import type { Frame } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { type Interval, lengthOf, mergeIntervals, middleOf, overlap } from '../../geometry/intervals.js';
import { boundsOf, chords, ringsOf, signedArea } from '../../geometry/polygon.js';
import type { Surface } from '../../geometry/solid.js';
import { type Cell, facingCells, leastGap, middleLevel, patchOf, regionOf } from './facing.js';
import type { Bearing, BearingReading } from './interface.js';

/** A slice of a seat, from one corner of its outline to the next across the span. */
interface Strip {
  readonly along: Interval;
  readonly across: Interval;
}

/** m². A hole for a dowel does not shorten a seat. */
const LARGEST_DOWEL_HOLE = 0.02;
/** m. Anything longer runs along the piece, as the wall under a plank's side does. */
const LONGEST_SEAT = 1;
/** m. Parts this near to one another along the span are one seat. */
const SAME_SEAT = 0.15;
/** m. Faces that are this much further apart than the nearest do not bear. */
export const STANDS_CLEAR = 0.012;
/** m. How far a built piece is looked for, either way from where it is drawn. */
export const STRAY = 0.06;

function stripsOf(cells: readonly Cell[]): Strip[] {
  return regionOf(cells).flatMap(({ outline, holes }) => {
    const polygon = { outline, holes: holes.filter((hole) => -signedArea(hole) > LARGEST_DOWEL_HOLE) };
    const stations = [...new Set(ringsOf(polygon).flatMap((ring) => ring.map(([, y]) => y)))].sort((a, b) => a - b);
    return stations.slice(1).flatMap((to, i) => {
      const across: Interval = [stations[i], to];
      return chords(polygon, [0, middleOf(across)], [1, 0]).map((along) => ({ along, across }));
    });
  });
}

const shortStrips = (cells: readonly Cell[]): Strip[] =>
  stripsOf(cells).filter(({ along }) => lengthOf(along) <= LONGEST_SEAT);

/** The stretches along the span that hold a seat each. */
export const seatStations = (cells: readonly Cell[]): Interval[] =>
  mergeIntervals(
    shortStrips(cells).map(({ along }) => along),
    SAME_SEAT,
  );

function reaches({ ring }: Cell, station: Interval): boolean {
  const { min, max } = boundsOf(ring);
  return overlap([min[0], max[0]], station) > 0;
}

/** What the cells show of the seat at a station. */
export function readSeat(all: readonly Cell[], frame: Frame, station: Interval): BearingReading | undefined {
  const near = all.filter((cell) => reaches(cell, station));
  const gap = leastGap(near);
  const cells = near.filter((cell) => cell.gap <= gap + STANDS_CLEAR);
  const parts = shortStrips(cells).filter(({ along }) => overlap(along, station) > 0);
  if (parts.length === 0) return undefined;

  // A groove or a slot across the seat does not shorten it either.
  const strips = [...groupBy(parts, ({ across }) => across.join()).values()]
    .map((row): Strip => ({ across: row[0].across, along: [row[0].along[0], row[row.length - 1].along[1]] }))
    .sort((a, b) => lengthOf(a.along) - lengthOf(b.along));
  let toMedian = strips.reduce((sum, { across }) => sum + lengthOf(across), 0) * 0.499;
  const { along } =
    strips.find(({ across }) => {
      toMedian -= lengthOf(across);
      return toMedian <= 0;
    }) ?? strips[0];
  const stems = mergeIntervals(
    strips.map(({ across }) => across),
    1e-4,
  );
  const middle = middleLevel(cells);
  return {
    length: lengthOf(along),
    width: stems.reduce((sum, stem) => sum + lengthOf(stem), 0),
    gap,
    level: frame.origin[2] - middle + gap / 2,
    along,
    stems,
    corners: patchOf(frame, along, [stems[0][0], stems[stems.length - 1][1]], middle),
  };
}

/** The same bearing on other solids, such as those of an as-built model. Undefined when the piece is off its seat. */
export function measureBearing(
  { frame, drawn }: Bearing,
  piece: Surface,
  support: Surface,
): BearingReading | undefined {
  const cells = facingCells(piece, support, frame, [drawn.gap - STRAY, drawn.gap + STRAY]);
  return readSeat(cells, frame, [drawn.along[0] - STRAY, drawn.along[1] + STRAY]);
}
