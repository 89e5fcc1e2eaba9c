// Reinforcement as Loadpath lays it out: sets of like bars, each of which could be bent and fixed on site.
import { pathLength } from '../geometry/tube.js';
import { addScaled, clamp, distance, dot, reject, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { DrawnBar } from './drawn-bars.js';

/** What a set is for. A `link` is also a column's tie, a `hanger` carries a beam that frames into another, and `mesh` lies in a topping. */
export type BarRole =
  | 'bottom'
  | 'top'
  | 'side'
  | 'link'
  | 'hanger'
  | 'main'
  | 'starter'
  | 'vertical'
  | 'horizontal'
  | 'trimmer'
  | 'diagonal'
  | 'mesh'
  | 'edge'
  | 'punching'
  | 'corbel'
  | 'dowel';

/** Bars of one size and shape in one element, each a shifted copy of the first. Metres, from the building's origin. */
export interface BarSet {
  /** The id of the element that it is scheduled with. Its bars may run on into others. */
  readonly host: string;
  readonly role: BarRole;
  readonly diameter: number;
  /** The first bar's centre line, as if it were bent sharply. A hoop is a square that its bends round off wholly. */
  readonly corners: readonly Vec3[];
  /** Of the centre line, at every corner. */
  readonly bendRadius: number;
  /** Where each bar lies from the first, starting with nil. */
  readonly shifts: readonly Vec3[];
}

/** Sets whose bars are cut and bent alike share a mark, all through the building. */
export interface MarkedSet extends BarSet {
  readonly mark: number;
}

export type BarShape = Pick<BarSet, 'corners' | 'bendRadius'>;

/** An arc that takes the place of a corner. */
export interface Bend {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly centre: Vec3;
  readonly radius: number;
  /** Radians. */
  readonly angle: number;
}

/** Radians. A smaller turn is a straight bar, and an arc is followed in steps of no more than the second. */
const [NO_TURN, CHORD_TURN] = [1e-4, Math.PI / 8];

/** `count` shifts, a step apart. */
export const rowOf = (count: number, step: Vec3): Vec3[] =>
  Array.from({ length: count }, (_, i) => [i * step[0], i * step[1], i * step[2]]);

/** In order along the bar. */
export function bendsOf({ corners, bendRadius: radius }: BarShape): Bend[] {
  return corners.slice(1, -1).flatMap((corner, i) => {
    const [before, after] = [unit(subtract(corner, corners[i])), unit(subtract(corners[i + 2], corner))];
    const angle = Math.acos(clamp(dot(before, after), -1, 1));
    if (angle < NO_TURN) return [];
    const setBack = radius * Math.tan(angle / 2);
    const from = addScaled(corner, before, -setBack);
    const centre = addScaled(from, unit(reject(after, before)), radius);
    return { from, to: addScaled(corner, after, setBack), centre, radius, angle };
  });
}

/** `share` runs from 0 at the start of the bend to 1 at its end. */
export function pointOnBend({ from, to, centre, angle }: Bend, share: number): Vec3 {
  const [first, second] = [Math.sin((1 - share) * angle), Math.sin(share * angle)].map((k) => k / Math.sin(angle));
  return addScaled(addScaled(centre, subtract(from, centre), first), subtract(to, centre), second);
}

/** The chords of a bend. A right angle that a file has rounded has as many as an exact one. */
export const chordsOf = (angle: number): number => Math.max(1, Math.ceil(angle / CHORD_TURN - 0.01));

/** The first bar's centre line, with its bends as chords. */
export function centreLine(shape: BarShape): Vec3[] {
  const arcs = bendsOf(shape).flatMap((bend) => {
    const chords = chordsOf(bend.angle);
    return Array.from({ length: chords + 1 }, (_, i) => pointOnBend(bend, i / chords));
  });
  const points = [shape.corners[0], ...arcs, shape.corners[shape.corners.length - 1]];
  return points.filter((point, i) => i === 0 || distance(point, points[i - 1]) > 1e-6);
}

/** Of one bar, along its centre line. */
export const cutLength = (shape: BarShape): number =>
  bendsOf(shape).reduce(
    (length, { radius, angle }) => length - radius * (2 * Math.tan(angle / 2) - angle),
    pathLength(shape.corners),
  );

/** The set's bars, as if a model had drawn them. */
export function barsOfSet(set: BarSet): DrawnBar[] {
  const line = centreLine(set);
  const { diameter, host } = set;
  const size = 3 * line.length;
  // One buffer for all, since a buffer's upkeep is more than a straight bar's numbers.
  const paths = new Float64Array(size * set.shifts.length);
  return set.shifts.map((shift, bar) => {
    const path = paths.subarray(bar * size, (bar + 1) * size);
    for (let k = 0; k < size; k++) path[k] = line[(k / 3) | 0][k % 3] + shift[k % 3];
    return { path, diameter, host };
  });
}

class ShiftedBar implements DrawnBar {
  constructor(
    private readonly line: readonly number[],
    private readonly shift: Vec3,
    readonly diameter: number,
    readonly host: string,
  ) {}

  get path(): Float64Array {
    const { line, shift } = this;
    const path = new Float64Array(line.length);
    for (let k = 0; k < line.length; k++) path[k] = line[k] + shift[k % 3];
    return path;
  }
}

/** The same bars in a tenth of the room. Each makes its path when it is read, so a copy by spreading has none. */
export function leanBarsOfSet(set: BarSet): DrawnBar[] {
  const line = centreLine(set).flat();
  return set.shifts.map((shift) => new ShiftedBar(line, shift, set.diameter, set.host));
}

/** Of all the set's bars, m³. */
export const steelVolume = (set: BarSet): number =>
  (set.shifts.length * cutLength(set) * Math.PI * set.diameter ** 2) / 4;
