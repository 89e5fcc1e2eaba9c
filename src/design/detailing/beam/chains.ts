// The bays of a run that share the bars of one face, and the size of those bars.
import { common, extentOf, type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { chords } from '../../../geometry/polygon.js';
import { BAR_DIAMETERS, barArea } from '../../bars.js';
import { arrangements, type FaceBars, type Layers, layersOf, positionsIn } from '../../beam/face-bars.js';
import { type Face, senseOf } from '../../beam/reinforced-section.js';
import type { BeamFace } from '../../member-bars.js';
import { clearanceOf, type Room } from './room.js';
import type { Bay } from './runs.js';

/** Bays in a row, with one face in the same place and concrete between them. */
export interface Chain {
  readonly face: Face;
  readonly bays: readonly Bay[];
  readonly diameter: number;
  /** How much further than its cover it lies from the face. */
  readonly inset: number;
  /** Its bars are bent back at a bare end, where a leg alone is too short to count. */
  readonly hooked?: boolean;
  /** Across the outline of its first bay: what the bars of its columns take up. */
  readonly taken?: readonly Interval[];
  /** For each bay: where bars of that size can lie, and the arrangements of them from the lightest. */
  readonly layers: readonly Layers[];
  readonly ladders: readonly (readonly FaceBars[])[];
}

/** m. */
const [FLUSH, WITHIN, INTO_SUPPORT, STUB] = [0.0005, 0.04, 0.07, 0.2];
/** Of a row's width. Bars are not crowded into less to pass a support. */
const LEAST_PASSAGE = 0.4;
/** Of the wider face. */
const IN_LINE = 0.7;
/** The share of its steel that one more bar, or one more layer, is worth avoiding. */
const COST = { bar: 0.06, layer: 0.25 };
const THINNEST = 0.012;

/** The level of a face and its cover, and where its concrete lies across the run. */
function faceOf({ span: { outline, context, inGround }, placeOf }: Bay, face: Face) {
  const level = outline[face] + senseOf(face) * WITHIN;
  const ribs = chords(outline.web, [0, level], [1, 0]).map((chord) =>
    extentOf(chord.map((y) => placeOf([y, level])[0])),
  );
  return {
    depths: [placeOf([0, level])[1], context.cover(THINNEST, { inGround })],
    ribs: ribs.sort((a, b) => a[0] - b[0]),
  };
}

/** Faces at one level share their bars where they are alike, or where most of the wider lies in line with the other. */
function isFlush(before: Bay, after: Bay, face: Face): boolean {
  const [a, b] = [faceOf(before, face), faceOf(after, face)];
  const isSame = (p: readonly number[], q: readonly number[]) => p.every((value, i) => Math.abs(value - q[i]) <= FLUSH);
  if (a.ribs.length !== b.ribs.length || !isSame(a.depths, b.depths)) return false;
  if (a.ribs.length !== 1) return isSame(a.ribs.flat(), b.ribs.flat());
  return overlap(a.ribs[0], b.ribs[0]) > IN_LINE * Math.max(lengthOf(a.ribs[0]), lengthOf(b.ribs[0]));
}

/** For bars of one size in a row of bays, within a passage and within each of them. */
function layersIn(
  bays: readonly Bay[],
  face: Face,
  diameter: number,
  link: number,
  inset: number,
  passage: Interval,
): Layers[] {
  const widths = bays.map((bay): Interval => {
    const [from, to] = extentOf(layersOf(bay.span, face, diameter, link, { inset }).rows[0]?.stretches.flat() ?? []);
    return extentOf([from - diameter / 2, to + diameter / 2].map((y) => bay.placeOf([y, 0])[0]));
  });
  const shared = widths.reduce(common, passage);
  return bays.map((bay) => {
    const between = extentOf(shared.map((y) => bay.inOutline([y, 0])[0]));
    return lengthOf(shared) > 0
      ? layersOf(bay.span, face, diameter, link, { inset, between })
      : { diameter, axisDistance: 0, rows: [] };
  });
}

/** The part of a bay's width, in the run's axes, whose bars can pass into its supports. */
function passageOf(bay: Bay, face: Face, link: number, room: Room): Interval {
  const [row] = layersOf(bay.span, face, THINNEST, link).rows;
  if (!row) return [-Infinity, Infinity];
  const [left, right] = extentOf(positionsIn(row, 2).map((y) => bay.placeOf([y, 0])[0]));
  const [middle, half, up] = [(left + right) / 2, (right - left) / 2, bay.placeOf([0, row.level])[1]];
  const clearance = clearanceOf(bay, THINNEST);
  const passages = [bay.range[0] - INTO_SUPPORT, bay.range[1] + INTO_SUPPORT].flatMap((x): Interval[] => {
    if (!room.fits(bay, [x, middle, up], clearance)) return [];
    const reaches = [-1, 1].map((way) => room.reach(bay, [x, middle, up], [0, way, 0], half, clearance));
    if (reaches[0] + reaches[1] < 2 * half * LEAST_PASSAGE) return [];
    // Thicker bars need more cover.
    const [before, after] = reaches.map((reach) => (reach < half ? reach - THINNEST / 2 : Infinity));
    return [[middle - before, middle + after]];
  });
  return passages.reduce(common, [-Infinity, Infinity]);
}

function continues(before: Bay, after: Bay, face: Face, link: number, room: Room): boolean {
  if (!isFlush(before, after, face)) return false;
  if (Math.min(lengthOf(before.range), lengthOf(after.range)) < STUB) return true;
  const gap = after.range[0] - before.range[1];
  const [row] = layersIn([before, after], face, THINNEST, link, 0, passageOf(before, face, link, room))[0].rows;
  if (!row || gap <= 0) return row !== undefined;
  return extentOf(positionsIn(row, 2)).every((y) => {
    const [across, up] = before.placeOf([y, row.level]);
    return room.reach(before, [before.range[1], across, up], [1, 0, 0], gap, clearanceOf(before, THINNEST)) >= gap;
  });
}

/** `link` is the diameter of the links. */
export function rowsOfBays(bays: readonly Bay[], face: Face, link: number, room: Room): Bay[][] {
  const rows: Bay[][] = [];
  for (const [i, bay] of bays.entries()) {
    if (i > 0 && continues(bays[i - 1], bay, face, link, room)) rows[rows.length - 1].push(bay);
    else rows.push([bay]);
  }
  return rows;
}

export const designedArea = ({ rows, diameter }: BeamFace): number =>
  rows.reduce((sum, { count }) => sum + count * barArea(diameter), 0);

export const holdsEnough = ({ ladders, bays, face }: Chain): boolean =>
  ladders.every(
    (ladder, i) => ladder[0].count > 1 && ladder[ladder.length - 1].area >= designedArea(bays[i].designed[face]),
  );

/** In the run's axes: inside the column bars that stand where the outer bars would lie. */
function insideColumnBars(bay: Bay, face: Face, link: number, taken: readonly Interval[]): Interval {
  const [left, right] = extentOf(layersOf(bay.span, face, THINNEST, link).rows[0]?.stretches.flat() ?? []);
  const inWay = (from: number, to: number): number[] => taken.filter((own) => overlap(own, [from, to]) > 0).flat();
  const from = Math.max(left - 1, ...inWay(left - THINNEST / 2, left + THINNEST));
  const to = Math.min(right + 1, ...inWay(right - THINNEST, right + THINNEST / 2));
  return from < to ? extentOf([from, to].map((y) => bay.placeOf([y, 0])[0])) : [-Infinity, Infinity];
}

/** The chain with each size of bar that every bay has room for. Its bars keep to the passage where enough fit there. */
export function chainsOf(
  bays: readonly Bay[],
  face: Face,
  link: number,
  { inset, taken }: Required<Pick<Chain, 'inset' | 'taken'>>,
  room: Room,
): Chain[] {
  const within = (passage: Interval): Chain[] =>
    BAR_DIAMETERS.filter((diameter) => diameter >= THINNEST).flatMap((diameter) => {
      const layers = layersIn(bays, face, diameter, link, inset, passage);
      const ladders = bays.map(({ span, designed }, i) => arrangements(span, face, layers[i], designed.links.legs));
      return ladders.every((ladder) => ladder.length > 0)
        ? { face, bays, diameter, inset, taken, layers, ladders }
        : [];
    });
  const passage = bays.map((bay) => passageOf(bay, face, link, room)).reduce(common);
  for (const stretch of [common(passage, insideColumnBars(bays[0], face, link, taken)), passage]) {
    const passing = lengthOf(stretch) > 0 ? within(stretch).filter(holdsEnough) : [];
    if (passing.length > 0) return passing;
  }
  return within([-Infinity, Infinity]);
}

/**
 * Roughly the steel that a chain takes, with `areas` in its bays. Far more where they do not fit. Whole bars waste half
 * a bar on average: counting what they waste here would have the size change to and fro as the need grows.
 */
export function costOf({ bays, ladders, diameter }: Chain, areas: readonly number[]): number {
  return bays.reduce((sum, { range }, i) => {
    const ladder = ladders[i];
    const bars = ladder.find(({ area }) => area >= areas[i]) ?? ladder[ladder.length - 1];
    const count = Math.max(ladder[0].count, areas[i] / barArea(diameter) + 0.5);
    const crowding = 1 + COST.bar * count + COST.layer * (bars.rows.length - 1);
    const missing = 100 * Math.max(0, areas[i] - bars.area);
    // The fewest bars run all through, and the others over about half of it.
    const steel = (ladder[0].area + count * barArea(diameter)) / 2;
    return sum + (steel * crowding + missing) * (lengthOf(range) + 40 * diameter);
  }, 0);
}
