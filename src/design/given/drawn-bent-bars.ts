// The rows that drawn bent-up bars make round the column of a pad.
import { groupBy } from '../../geometry/groups.js';
import { distance, subtract } from '../../geometry/vector.js';
import { anchorageIn, BENT_ANCHORAGE, BESIDE_COLUMN, columnAlong, type LinkSite } from '../footing/link-shapes.js';
import { FLATTEST_ROWS, fewestIn } from '../footing/punching-links.js';
import type { PadRings } from '../member-bars.js';
import type { LocalBar } from './crossings.js';

const DEGREE = Math.PI / 180;
/** Steeper bars are links, and flatter ones do not count. */
const [FLATTEST, STEEPEST] = [30 * DEGREE, 79 * DEGREE];
/** m. */
const SLACK = 0.01;
/** Of the effective depth: a slope rises by this much, and two rows lie this far apart. */
const [LEAST_RISE, APART] = [0.5, 0.1];
/** A bend is drawn as chords, which are shorter. */
const AS_CHORDS = 0.97;

interface Slope {
  /** Of the column, from 0 to 3. */
  readonly side: number;
  /** Where it leaves the bottom, from the column's face. */
  readonly from: number;
  readonly angle: number;
  readonly diameter: number;
}

/** Those that rise away from the column, from under it, and are anchored at both ends. `bar` is placed from the pad's middle. */
function slopesOf({ points, reached, diameter }: LocalBar, at: LinkSite): Slope[] {
  const d = at.slab.effectiveDepth;
  const levels = points.map(([, , z]) => z);
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  if (highest - lowest < LEAST_RISE * d || highest > at.pad.thickness / 2) return [];
  const [middle, length] = [(lowest + highest) / 2, reached[points.length - 1]];
  return points.slice(1).flatMap((_, i) => {
    if (levels[i] > middle === levels[i + 1] > middle) return [];
    const [foot, head] = levels[i] < levels[i + 1] ? [i, i + 1] : [i + 1, i];
    const run = subtract(points[head], points[foot]);
    const angle = Math.round(Math.asin(run[2] / distance(points[head], points[foot])) / DEGREE) * DEGREE;
    const axis = Math.abs(run[0]) > Math.abs(run[1]) ? 0 : 1;
    if (angle < FLATTEST - 1e-9 || angle > STEEPEST || Math.abs(run[1 - axis]) > 0.1 * Math.abs(run[axis])) return [];
    const [along, beside] = [columnAlong(at, axis), columnAlong(at, axis === 0 ? 1 : 0)];
    const aside = Math.max(beside[0] - points[foot][1 - axis], points[foot][1 - axis] - beside[1]);
    const [below, above] = [levels[foot] - lowest, highest - levels[head]];
    const end = run[axis] > 0 ? 1 : 0;
    const from = Math.sign(run[axis]) * (points[foot][axis] - along[end]) - below / Math.tan(angle);
    const [before, after] =
      head > foot ? [reached[foot], length - reached[head]] : [length - reached[foot], reached[head]];
    const isAnchored =
      before - below / Math.sin(angle) >= AS_CHORDS * BENT_ANCHORAGE.bottom * anchorageIn(at.pad, diameter, false) &&
      after - above / Math.sin(angle) >= AS_CHORDS * BENT_ANCHORAGE.top * anchorageIn(at.pad, diameter, true);
    const counts = isAnchored && from > -SLACK && aside <= BESIDE_COLUMN * d + SLACK;
    return counts ? { side: 2 * axis + end, from, angle, diameter } : [];
  });
}

/** A row counts as four times its emptiest side, with its thinnest and flattest bar. */
function rowOf(slopes: readonly Slope[]) {
  const sides = [...groupBy(slopes, ({ side }) => side).values()];
  return {
    from: Math.round(1000 * Math.max(...slopes.map(({ from }) => from))) / 1000,
    legs: sides.length === 4 ? 4 * Math.min(...sides.map(({ length }) => length)) : 0,
    angle: Math.min(...slopes.map(({ angle }) => angle)),
    diameter: Math.min(...slopes.map(({ diameter }) => diameter)),
  };
}

/** With the bars that make them, which are no part of the mats. `bars` are placed from the pad's middle. */
export function drawnBentRows(bars: readonly LocalBar[], at: LinkSite): { rings?: PadRings; bent: Set<LocalBar> } {
  const found = bars.flatMap((bar) => slopesOf(bar, at).map((slope) => ({ ...slope, bar })));
  const bent = new Set(found.map(({ bar }) => bar));
  const [d, rules] = [at.slab.effectiveDepth, at.context.code.punching];
  const groups: Slope[][] = [];
  for (const slope of found.sort((a, b) => a.from - b.from)) {
    const last = groups.at(-1);
    if (last && slope.from - last[0].from < APART * d) last.push(slope);
    else groups.push([slope]);
  }
  const all = groups.map(rowOf);
  if (all.length === 0 || all[0].from > rules.rings.first * d + SLACK) return { bent };
  const broken = all.findIndex(
    ({ legs, from, angle }, i) =>
      legs === 0 || angle < FLATTEST_ROWS - 1e-9 || (i > 0 && from - all[i - 1].from > rules.rings.spacing * d + SLACK),
  );
  const rows = broken < 0 ? all : all.slice(0, Math.max(broken, 1));
  const least = (key: 'legs' | 'angle' | 'diameter'): number => Math.min(...rows.map((row) => row[key]));
  const [first, count] = [rows[0].from, rows.length];
  const widest = Math.max(0, ...rows.slice(1).map(({ from }, i) => from - rows[i].from));
  const rings = {
    first,
    count,
    ringSpacing: count > 1 ? widest : rules.singleRowSpacing * d,
    drawnIn: first + (count - 1) * widest - rows[count - 1].from,
    legs: least('legs'),
    angle: least('angle'),
    diameter: least('diameter'),
  };
  return rings.legs >= fewestIn(at, rings, rings.diameter) ? { rings, bent } : { bent };
}
