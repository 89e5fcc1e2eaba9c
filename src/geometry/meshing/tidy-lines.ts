import { chords, edgesOf, type Polygon, ringsOf, type Segment } from '../polygon.js';
import { addScaled2, cross2, subtract2 } from '../vector.js';
import { directionOf, farApart, fromFrame, lengthOf, toFrame } from './segments.js';

type Stretch = readonly [number, number];

/** Sine of the sharpest angle at which two lines may meet without making slivers. */
export const SHARPEST_CROSSING = 0.4;
const PARALLEL = 0.01;

/** The parts of the lines that lie inside the plate and do not run within `gap` of its edge or of an earlier line. */
export function tidyLines(polygon: Polygon, lines: readonly Segment[], gap: number): Segment[] {
  const settled = ringsOf(polygon).flatMap(edgesOf);
  const edgeCount = settled.length;
  for (const wish of lines) {
    if (!(lengthOf(wish) > gap)) continue;
    const neighbours = settled.filter((other) => !farApart(wish, other, 2 * gap));
    const line = movedOntoNeighbour(squared(wish, gap), neighbours, gap);
    const direction = directionOf(line);
    let stretches: Stretch[] = chords(polygon, line[0], direction).map(([from, to]) => [
      Math.max(from, 0),
      Math.min(to, lengthOf(line)),
    ]);
    for (const other of neighbours) {
      const crowded = stretchAlongside(line, other, gap);
      if (crowded) stretches = stretches.flatMap((stretch) => without(stretch, crowded));
    }
    for (const [from, to] of stretches) {
      if (to - from > 1.5 * gap)
        settled.push([addScaled2(line[0], direction, from), addScaled2(line[0], direction, to)]);
    }
  }
  return settled.slice(edgeCount);
}

/** A line that all but runs along x or y is made to. */
function squared(line: Segment, gap: number): Segment {
  const [[ax, ay], [bx, by]] = line;
  const slack = Math.min(gap / 2, PARALLEL * lengthOf(line));
  const [x, y] = [(ax + bx) / 2, (ay + by) / 2];
  if (Math.abs(ax - bx) < slack)
    return [
      [x, ay],
      [x, by],
    ];
  if (Math.abs(ay - by) < slack)
    return [
      [ax, y],
      [bx, y],
    ];
  return line;
}

/** Shifts the line sideways into line with the nearest parallel neighbour, so that what remains of it has no jog. */
function movedOntoNeighbour(line: Segment, neighbours: readonly Segment[], gap: number): Segment {
  const direction = directionOf(line);
  let shift = Infinity;
  for (const other of neighbours) {
    if (lengthOf(other) < gap || Math.abs(cross2(direction, directionOf(other))) > PARALLEL / 10) continue;
    const offset = cross2(direction, subtract2(other[0], line[0]));
    if (Math.abs(offset) < Math.abs(shift)) shift = offset;
  }
  if (Math.abs(shift) >= gap) return line;
  const left = fromFrame(direction, 0, 1);
  return [addScaled2(line[0], left, shift), addScaled2(line[1], left, shift)];
}

/** Where, measured along `line`, the other segment runs beside it within `gap`. */
function stretchAlongside(line: Segment, other: Segment, gap: number): Stretch | undefined {
  const direction = directionOf(line);
  if (Math.abs(cross2(direction, directionOf(other))) > SHARPEST_CROSSING) return undefined;
  const [a, b] = other.map((end) => toFrame(direction, subtract2(end, line[0]))).sort((p, q) => p[0] - q[0]);
  const slope = (b[1] - a[1]) / (b[0] - a[0]);
  if (Math.abs(slope) < 1e-9) return Math.abs(a[1]) < gap ? [a[0], b[0]] : undefined;
  const middle = a[0] - a[1] / slope;
  const from = Math.max(a[0], middle - gap / Math.abs(slope));
  const to = Math.min(b[0], middle + gap / Math.abs(slope));
  return from < to ? [from, to] : undefined;
}

function without([from, to]: Stretch, cut: Stretch): Stretch[] {
  const parts: Stretch[] = [
    [from, Math.min(to, cut[0])],
    [Math.max(from, cut[1]), to],
  ];
  return parts.filter((part) => part[0] < part[1]);
}
