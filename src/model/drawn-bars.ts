// Reinforcement as a model draws it.
import { nearestOnLine, type Tube } from '../geometry/tube.js';
import { distance, subtract, type Vec3 } from '../geometry/vector.js';
import type { Finding } from './notes.js';

/** One bar, one wire of a mesh, or one tendon. It is no element, and never becomes a member. */
export interface DrawnBar {
  /** x, y, z along its centre line, measured from the building's origin. */
  readonly path: Float64Array;
  /** Nominal. */
  readonly diameter: number;
  /** Characteristic yield strength, Pa, where its grade tells it. */
  readonly strength?: number;
  /** The id of the element that the source says it belongs to. */
  readonly host?: string;
  readonly tendon?: Tendon;
  /** Of a bar that an earlier run of Loadpath laid, which counts only when it is adopted: its mark, from 1. */
  readonly earlierMark?: number;
}

/** What a source says of a tendon's steel and its pull at the jack, in SI. */
export interface Tendon {
  readonly area?: number;
  readonly force?: number;
  readonly stress?: number;
}

/** What a source says of a bar, besides its shape. */
export interface BarFacts extends Pick<DrawnBar, 'host' | 'tendon' | 'earlierMark'> {
  /** A mesh states two. */
  readonly nominal?: number | readonly number[];
  /** Its grade, material, type and name: the first that tells a strength is taken. */
  readonly names: readonly (string | undefined)[];
}

/** m. A bend is kept as chords that stray by no more than the first. Our own bars lose only repeated points. */
const [STRAY, OWN_STRAY] = [5e-4, 1e-5];
/** Points that one chord may stand for. The work grows with the square of this. */
const LONGEST_RUN = 100;
/** Some programs draw a bar over its ribs. A stated diameter further off than this is in another unit. */
const NOMINAL_SHARE = [0.5, 1.1];
/** Of a mesh's two sizes, a wire has the largest that is no more than this share of its drawn one. */
const AS_DRAWN = 1.02;
const THINNEST_BAR = 0.003;
const THICKEST = { bar: 0.06, tendon: 0.2 };

const GRADES: readonly (readonly [RegExp, (figure: number) => number])[] = [
  [/\bCA[- ]?(25|50|60)\b/i, (figure) => 10 * figure],
  [/(?:(?<![a-z])gr(?:ade|\.)?|A ?(?:615|706))[- ]?(40|60|75|80)\b/i, (ksi) => Math.floor(ksi * 6.895)],
  [/(?<![a-z])(?:FeB|FeE?|BSt|gr(?:ade|\.)?|SD|HRB|B)[- ]?([2-6]\d[05])(?!\d)/i, (figure) => figure],
  // ASTM A615 is a standard, and k200 or "a 200" a pitch.
  [/(?<![A-Za-z])(?!A615)[ADKSRАВ]-?([2-6]\d[05])(?!\d)/, (figure) => figure],
  [/\b(250|300|500)[BCELN]\b/, (figure) => figure],
];

/** Pa, from a name such as B500B, FeB500, CA-50 or Grade 60. */
export function yieldStrengthIn(name = ''): number | undefined {
  for (const [pattern, megapascals] of GRADES) {
    const figure = pattern.exec(name)?.[1];
    if (figure) return megapascals(Number(figure)) * 1e6;
  }
  return undefined;
}

function thinned(points: readonly Vec3[], stray: number): Vec3[] {
  const kept = [points[0]];
  for (let [from, to] = [0, 2]; to < points.length; to++) {
    const strays = (point: Vec3): boolean => distance(point, nearestOnLine(points[from], points[to], point)) > stray;
    if (to - from < LONGEST_RUN && !points.slice(from + 1, to).some(strays)) continue;
    from = to - 1;
    kept.push(points[from]);
  }
  return [...kept, points[points.length - 1]].filter((point, i) => i === 0 || distance(point, kept[i - 1]) > stray);
}

/** Undefined when no bar has such a shape. */
export function drawnBar(tube: Tube, facts: BarFacts, origin: Vec3): DrawnBar | undefined {
  const { nominal = [], names, host, tendon, earlierMark } = facts;
  const stated = [nominal]
    .flat()
    .filter((size) => size > NOMINAL_SHARE[0] * tube.diameter && size < NOMINAL_SHARE[1] * tube.diameter);
  const within = stated.filter((size) => size < AS_DRAWN * tube.diameter);
  const diameter = within.length > 0 ? Math.max(...within) : (stated[0] ?? tube.diameter);
  const isSized = diameter >= THINNEST_BAR && diameter <= THICKEST[tendon ? 'tendon' : 'bar'];
  const points = isSized && tube.path.length > 1 ? thinned(tube.path, earlierMark ? OWN_STRAY : STRAY) : [];
  const path = points.flatMap((point) => subtract(point, origin));
  if (path.length < 6 || !path.every(Number.isFinite)) return undefined;
  return {
    path: Float64Array.from(path),
    diameter: Math.round(diameter * 1e4) / 1e4,
    strength: tendon ? undefined : names.map(yieldStrengthIn).find(Boolean),
    host,
    tendon,
    earlierMark,
  };
}

export function pointsOfBar({ path }: DrawnBar): Vec3[] {
  const points: Vec3[] = [];
  for (let i = 0; i + 2 < path.length; i += 3) points.push([path[i], path[i + 1], path[i + 2]]);
  return points;
}

/** `labels` name the source's objects that could not be read whole. */
export function unreadBars(labels: readonly string[]): Finding[] {
  if (labels.length === 0) return [];
  return [
    {
      kind: 'bars-unread',
      message: `Reinforcement that has no shape of round bars, or no diameter, is not counted: ${labels.length} in all, such as ${labels.slice(0, 3).join(', ')}.`,
      cure: 'Export each bar and each wire of a mesh as a solid, or give those bars by an override.',
      elements: [],
    },
  ];
}
