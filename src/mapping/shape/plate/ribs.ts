// A floor with cells in it, as one plate with the stiffness of its ribs.
import {
  closeGaps,
  difference,
  grow,
  intersection,
  type Region,
  regionArea,
  wideParts,
} from '../../../geometry/clipping.js';
import { type Interval, lengthOf, mergeIntervals, middleOf } from '../../../geometry/intervals.js';
import { median } from '../../../geometry/numbers.js';
import { area, chords, rectangle } from '../../../geometry/polygon.js';
import { scale, type Vec2 } from '../../../geometry/vector.js';
import type { PlateShape, Ribs, Tee } from '../../../model/member.js';
import { areaMoments } from '../../../sections/constants.js';
import { type Cellular, reachOf } from './cells.js';
import { plateOf, seenFrom } from './placing.js';
import { type Body, bodyIn, cutOf } from './voided-body.js';

/** m. Wider ribs are beams. */
const WIDEST_RIB = 0.46;
/** A cell this many times as long as it is wide leaves the floor to span one way. */
const ONE_WAY = 4;
const CROSS_SECTIONS = 5;
/** m. Ribs that are farther apart do not act together as a plate: EN 1992-1-1 5.3.1(6). */
const WIDEST_SPACING = 1.501;

/** What a cut across the ribs gives, for a unit of width. */
interface Strip {
  readonly area: number;
  readonly inertia: number;
  /** Whether there is a flange at the bottom as well as at the top. */
  readonly closed: boolean;
  /** The least depth of concrete over the middle of a cell; 0 unless that is all at the top. */
  readonly topping: number;
}

/** `volume` is net of the voids. Undefined when the cells have no ribs between them. */
export function ribbedPlates(body: Body, floor: Cellular, through: Interval, volume: number): PlateShape[] | undefined {
  const { frame, outline, cells, leanest } = floor;
  const rows = [rowsOf(cells, 0), rowsOf(cells, 1)];
  const widths = rows.map((stations, axis) => median(stations.flatMap((station) => gapsAcross(cells, axis, station))));
  const rib = Math.max(...widths.filter((width) => width <= WIDEST_RIB));
  if (!(rib > 0)) return undefined;
  const ribbed = intersection(grow(closeGaps(cells, 1.5 * rib), rib / 2), outline);
  const [alongX, alongY] = rows.map((stations, axis) => stripOf(body, floor, ribbed, axis, stations, through[1]));
  if (!alongX || !alongY) return undefined;

  const depth = lengthOf(through);
  const solid = wideParts(intersection(difference(outline, ribbed), leanest), Math.max(rib, 0.09));
  const meanThickness = (volume - regionArea(solid) * depth) / (regionArea(outline) - regionArea(solid));
  const inertia: Vec2 = [alongX.inertia, alongY.inertia];
  const twist =
    alongX.closed || alongY.closed ? Math.min(...inertia) : openTwist([alongX, alongY], depth, meanThickness, rib);
  if (!(meanThickness > 0 && Math.min(...inertia, twist) > 0)) return undefined;
  const [length, width] = [0, 1].map((axis) => median(cells.map((cell) => lengthOf(reachOf(cell, axis)))));
  const topping = Math.min(alongX.topping, alongY.topping);
  const tees = [teeOf(cells, 0), teeOf(cells, 1)] as const;
  const layout = topping > 0 && tees.some((tee) => tee) ? { topping, tees } : undefined;
  return outline.map((piece) => {
    const plate = plateOf(piece, frame, through, 0);
    const full = intersection(solid, [piece]);
    const ribs: Ribs = {
      inertia,
      twist,
      meanThickness,
      layout,
      solid: full.map((part) => seenFrom(plate.frame, frame, part)),
    };
    return {
      ...plate,
      ribs,
      span: length > ONE_WAY * width ? 'x' : width > ONE_WAY * length ? 'y' : undefined,
      volume: regionArea(full) * depth + (area(piece) - regionArea(full)) * meanThickness,
    };
  });
}

/** Looks across every row of cells, since the weakest rib may be anywhere. */
function teeOf(cells: Region, axis: number): Tee | undefined {
  const gaps = rowsOf(cells, axis, Infinity).flatMap((station) => gapsAcross(cells, axis, station));
  const widths = gaps.filter((gap) => gap <= WIDEST_RIB);
  const width = Math.min(...widths);
  const spacing = Math.max(...cells.map((cell) => lengthOf(reachOf(cell, 1 - axis)))) + median(widths);
  return spacing <= WIDEST_SPACING ? { width, spacing } : undefined;
}

/** The stretches of a region on the line across `axis` at a station. */
const across = (region: Region, axis: number, station: number): Interval[] =>
  mergeIntervals(
    region.flatMap((piece) => (axis === 0 ? chords(piece, [station, 0], [0, 1]) : chords(piece, [0, station], [1, 0]))),
  );

/** Stations along an axis that pass through the middles of the most cells. */
function rowsOf(cells: Region, axis: number, most = CROSS_SECTIONS): number[] {
  const middles = cells.map((cell) => middleOf(reachOf(cell, axis)));
  return mergeIntervals(
    middles.map((middle) => [middle, middle]),
    0.02,
  )
    .map((row) => ({ station: middleOf(row), count: middles.filter((at) => at >= row[0] && at <= row[1]).length }))
    .sort((a, b) => b.count - a.count)
    .filter((row, i, [fullest]) => i < most && (most === Infinity || row.count > fullest.count / 2))
    .map((row) => row.station);
}

function gapsAcross(cells: Region, axis: number, station: number): number[] {
  const hollows = across(cells, axis, station);
  return hollows.slice(1).map(([from], i) => from - hollows[i][1]);
}

/** The median of several cuts across the ribs that run along `axis`. */
function stripOf(
  body: Body,
  { frame, cells }: Cellular,
  ribbed: Region,
  axis: number,
  stations: readonly number[],
  top: number,
): Strip | undefined {
  const [x, y, z] = frame.axes;
  const upended = bodyIn(body, { origin: frame.origin, axes: axis === 0 ? [y, z, x] : [scale(x, -1), z, y] });
  const strips = stations.flatMap((station): Strip[] => {
    const stretches = across(ribbed, axis, station);
    const windows = stretches.map((stretch) =>
      rectangle(lengthOf(stretch), 100, [middleOf(stretch) * (1 - 2 * axis), 0]),
    );
    const section = intersection(cutOf(upended, station), windows);
    const [width, size] = [stretches.reduce((sum, stretch) => sum + lengthOf(stretch), 0), regionArea(section)];
    if (size <= 0) return [];
    const parts = section.map(areaMoments);
    const level = parts.reduce((sum, part) => sum + part.area * part.centroid[1], 0) / size;
    const inertia = parts.reduce((sum, part) => sum + part.ixx + part.area * (part.centroid[1] - level) ** 2, 0);
    const toppings = across(cells, axis, station).map((cell) => {
      const over = across(section, 0, middleOf(cell) * (1 - 2 * axis));
      return over.length === 1 && over[0][1] > top - 0.005 ? lengthOf(over[0]) : 0;
    });
    const closed = section.some((part) => part.holes.length > 0);
    return [{ area: size / width, inertia: inertia / width, closed, topping: Math.min(...toppings) }];
  });
  return strips.sort((a, b) => a.inertia - b.inertia).at(strips.length >> 1);
}

/** The topping twists as a plate, and each rib under it as a narrow rectangle. */
function openTwist(strips: readonly Strip[], depth: number, meanThickness: number, rib: number): number {
  const [x, y] = strips.map((strip) => strip.area);
  const topping = Math.min(x, y, Math.max(0, depth - ((depth - x) * (depth - y)) / (depth - meanThickness)));
  const [slim, deep] = [Math.min(rib, depth - topping), Math.max(rib, depth - topping)];
  return (topping ** 3 + (x + y - 2 * topping) * slim ** 2 * (1 - (0.63 * slim) / deep)) / 12;
}
