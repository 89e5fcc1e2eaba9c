// The centre line of a polygon that is a bent strip: the plan of a curved or L-shaped wall, the side of an arch.
import { divisions, type Interval, lengthOf, middleOf } from './intervals.js';
import { area, chords, nearestOnSegment, type Polygon, perimeter, type Ring, ringsOf } from './polygon.js';
import { addScaled2, cross2, distance2, dot2, lerp2, subtract2, unit2, type Vec2 } from './vector.js';

/** One straight length of a strip. Each starts where the one before it ends. */
export interface Leg {
  readonly from: Vec2;
  readonly to: Vec2;
  readonly width: number;
}

type Path = readonly Vec2[];

/** Radians. A sharper turn is a corner, and a gentler one a part of a curve. */
const CORNER = 0.36;
/** In widths: how far a curve may leave its chord. */
const SAGITTA = 1 / 8;
const MOST_POINTS = 2000;

/** Undefined unless the legs account for the polygon's area. */
export function legsOf(polygon: Polygon): Leg[] | undefined {
  if (polygon.holes.length > 1 || polygon.outline.length > MOST_POINTS) return undefined;
  const width = (2 * area(polygon)) / ringsOf(polygon).reduce((sum, ring) => sum + perimeter(ring), 0);
  const side = polygon.holes.length === 1 ? ringSide(polygon.outline) : openSide(polygon.outline, width);
  if (!side) return undefined;
  const stops = [side.path[0], ...smoothRuns(side.path, width).flatMap((run) => chordEnds(run, SAGITTA * width))];
  const lines = stops.slice(1).flatMap((to, i) => centred(polygon, stops[i], to) ?? []);
  if (lines.length < stops.length - 1) return undefined;
  const last = lines.length - 1;
  const [start, end] = side.ends
    ? [footOn(lines[0], side.ends[0]), footOn(lines[last], side.ends[1])]
    : [meeting(lines[last], lines[0]), meeting(lines[last], lines[0])];
  const legs = lines.map((line, i) => ({
    from: i === 0 ? start : meeting(lines[i - 1], line),
    to: i === last ? end : meeting(line, lines[i + 1]),
    width: line.width,
  }));
  const forwards = legs.every((leg, i) => dot2(subtract2(leg.to, leg.from), headingOf(lines[i])) > leg.width / 4);
  const covered = legs.reduce((sum, leg) => sum + leg.width * distance2(leg.from, leg.to), 0);
  return forwards && Math.abs(covered / area(polygon) - 1) < 0.06 ? legs : undefined;
}

interface Side {
  /** With the strip on its left. */
  readonly path: Path;
  /** The middles of the strip's two ends; absent when it closes on itself. */
  readonly ends?: readonly [Vec2, Vec2];
}

export const headingOf = ({ from, to }: Omit<Leg, 'width'>): Vec2 => unit2(subtract2(to, from));
const pathLength = (path: Path): number => path.slice(1).reduce((sum, point, i) => sum + distance2(path[i], point), 0);

export function turnAt(before: Vec2, at: Vec2, after: Vec2): number {
  const [inward, outward] = [subtract2(at, before), subtract2(after, at)];
  return Math.atan2(cross2(inward, outward), dot2(inward, outward));
}

const turnsOf = (ring: Ring): number[] =>
  ring.map((point, i) => turnAt(ring[(i + ring.length - 1) % ring.length], point, ring[(i + 1) % ring.length]));

const around = (ring: Ring, first: number, edges: number): Path =>
  Array.from({ length: edges + 1 }, (_, k) => ring[(first + k) % ring.length]);

function ringSide(ring: Ring): Side {
  const turns = turnsOf(ring).map(Math.abs);
  return { path: around(ring, turns.indexOf(Math.max(...turns)), ring.length) };
}

/** The longer side between the two ends, which are the shortest edges at which the outline turns back. */
function openSide(ring: Ring, width: number): Side | undefined {
  const turns = turnsOf(ring);
  const edges = ring.map((_, i) => ({ i, path: around(ring, i, 1) }));
  const caps = edges
    .filter(({ i, path }) => turns[i] + turns[(i + 1) % ring.length] > 0.8 * Math.PI && pathLength(path) < 5 * width)
    .sort((a, b) => pathLength(a.path) - pathLength(b.path));
  if (caps.length < 2) return undefined;
  const [first, second] = [caps, [caps[1], caps[0]]].map(([from, to]): Side => {
    const count = (to.i - from.i - 1 + ring.length) % ring.length;
    const ends = [lerp2(from.path[0], from.path[1], 0.5), lerp2(to.path[0], to.path[1], 0.5)] as const;
    return { path: around(ring, from.i + 1, count), ends };
  });
  return pathLength(first.path) >= pathLength(second.path) ? first : second;
}

/** Splits a path at its corners, and at gentle kinks between long edges. */
function smoothRuns(path: Path, width: number): Path[] {
  const isCorner = (i: number): boolean => {
    if (i === 0 || i === path.length - 1) return true;
    const shorter = Math.min(distance2(path[i - 1], path[i]), distance2(path[i], path[i + 1]));
    const turn = Math.abs(turnAt(path[i - 1], path[i], path[i + 1]));
    return turn > CORNER || (turn * shorter) / 2 > 1.01 * SAGITTA * width;
  };
  const corners = [...path.keys()].filter(isCorner);
  return corners.slice(1).map((to, k) => path.slice(corners[k], to + 1));
}

/** The far ends of the fewest equal chords that keep to the curve, so that its two ends are treated alike. */
function chordEnds(run: Path, tolerance: number): Vec2[] {
  const stations = [0];
  for (let i = 1; i < run.length; i++) stations.push(stations[i - 1] + distance2(run[i - 1], run[i]));
  const length = stations[run.length - 1];
  const pointAt = (station: number): Vec2 => {
    const i = Math.max(
      1,
      stations.findIndex((candidate) => candidate >= Math.min(station, length)),
    );
    return lerp2(run[i - 1], run[i], (station - stations[i - 1]) / (stations[i] - stations[i - 1]));
  };
  for (let count = 1; ; count++) {
    const ends = divisions([0, length], count).map(pointAt);
    const keepsTo = (point: Vec2, i: number): boolean => {
      const k = Math.min(count - 1, Math.floor((stations[i] / length) * count));
      return distance2(nearestOnSegment(ends[k], ends[k + 1], point), point) <= tolerance;
    };
    if (count >= 64 || run.every(keepsTo)) return ends.slice(1);
  }
}

/** Moves a chord of the side to the middle of the strip. Near a corner, a line across runs on down the other leg. */
function centred(polygon: Polygon, from: Vec2, to: Vec2): Leg | undefined {
  const [x, y] = headingOf({ from, to });
  const crossings = [0.21, 0.5, 0.79].flatMap((t): Interval[] =>
    chords(polygon, lerp2(from, to, t), [-y, x])
      .sort((a, b) => Math.abs(a[0]) - Math.abs(b[0]))
      .slice(0, 1),
  );
  const width = Math.min(...crossings.map(lengthOf));
  const square = crossings.filter((crossing) => lengthOf(crossing) < 1.1 * width);
  if (square.length === 0) return undefined;
  const offset = square.reduce((sum, crossing) => sum + middleOf(crossing), 0) / square.length;
  return { from: addScaled2(from, [-y, x], offset), to: addScaled2(to, [-y, x], offset), width };
}

const footOn = (line: Leg, point: Vec2): Vec2 =>
  addScaled2(line.from, headingOf(line), dot2(subtract2(point, line.from), headingOf(line)));

function meeting(before: Leg, after: Leg): Vec2 {
  const sine = cross2(headingOf(before), headingOf(after));
  if (Math.abs(sine) < CORNER) return lerp2(before.to, after.from, 0.5);
  return addScaled2(before.to, headingOf(before), cross2(subtract2(after.from, before.to), headingOf(after)) / sine);
}
