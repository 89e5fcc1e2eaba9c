// Where a bar of one element would pass through a bar of another.

import { extentsOf, growExtents, searchAmong } from '../../geometry/box.js';
import { sum } from '../../geometry/numbers.js';
import { add, addScaled, clamp, distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import { type BarSet, centreLine } from '../../model/bar-sets.js';

/** Two bars, at the place where they overlap most. */
interface Clash {
  readonly sets: readonly [BarSet, BarSet];
  readonly at: Vec3;
  /** m. How far one would have to move. */
  readonly depth: number;
}

/** m. Bars that overlap by less only touch. */
const TOUCHING = 0.002;

interface Piece {
  readonly from: Vec3;
  readonly to: Vec3;
}

/** The nearest points of two straight pieces. */
function nearestPoints(a: Piece, b: Piece): [Vec3, Vec3] {
  const [u, v, w] = [subtract(a.to, a.from), subtract(b.to, b.from), subtract(a.from, b.from)];
  const [uu, uv, vv, uw, vw] = [dot(u, u), dot(u, v), dot(v, v), dot(u, w), dot(v, w)];
  const skew = uu * vv - uv * uv;
  const first = skew > 1e-12 * uu * vv ? clamp((uv * vw - vv * uw) / skew, 0, 1) : 0;
  const onB = clamp((uv * first + vw) / vv, 0, 1);
  return [addScaled(a.from, u, clamp((uv * onB - uw) / uu, 0, 1)), addScaled(b.from, v, onB)];
}

/** The straight pieces of all the bars, by number. A large building has millions, so each is made when it is wanted. */
function piecesOf(sets: readonly BarSet[]) {
  const lines = sets.map(centreLine);
  const count = sum(sets.map(({ shifts }, i) => shifts.length * (lines[i].length - 1)));
  const [inSet, inBar, shifted, along] = [0, 1, 2, 3].map(() => new Int32Array(count));
  let [piece, bar] = [0, 0];
  for (const [i, { shifts }] of sets.entries()) {
    for (let shift = 0; shift < shifts.length; shift++, bar++) {
      for (let k = 0; k < lines[i].length - 1; k++, piece++) {
        inSet[piece] = i;
        inBar[piece] = bar;
        shifted[piece] = shift;
        along[piece] = k;
      }
    }
  }
  const setOf = (i: number): BarSet => sets[inSet[i]];
  const pieceAt = (i: number): Piece => {
    const [line, shift] = [lines[inSet[i]], setOf(i).shifts[shifted[i]]];
    return { from: add(line[along[i]], shift), to: add(line[along[i] + 1], shift) };
  };
  return { count, inBar, setOf, pieceAt };
}

/** One for each pair of bars, the deepest first. */
export function clashesAmong(sets: readonly BarSet[]): Clash[] {
  const { count, inBar, setOf, pieceAt } = piecesOf(sets);
  const boxOf = (i: number, { from, to } = pieceAt(i)) => growExtents(extentsOf([from, to]), setOf(i).diameter / 2);
  const ends = new Float64Array(6 * count);
  for (let i = 0; i < count; i++) for (const [axis, extent] of boxOf(i).entries()) ends.set(extent, 6 * i + 2 * axis);
  const near = searchAmong(ends);
  const found = new Map<string, Clash>();
  for (let i = 0; i < count; i++) {
    const [one, set] = [pieceAt(i), setOf(i)];
    for (const k of near(boxOf(i, one), 0)) {
      const other = setOf(k);
      if (inBar[k] <= inBar[i] || other.host === set.host) continue;
      const [at, beside] = nearestPoints(one, pieceAt(k));
      const depth = (set.diameter + other.diameter) / 2 - distance(at, beside);
      const pair = `${inBar[i]} ${inBar[k]}`;
      if (depth > (found.get(pair)?.depth ?? TOUCHING)) found.set(pair, { sets: [set, other], at, depth });
    }
  }
  return [...found.values()].sort((a, b) => b.depth - a.depth);
}
