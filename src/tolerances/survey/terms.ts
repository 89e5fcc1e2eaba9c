// Splits the shifts along one axis into movement, size and shape, as far as the points tell them apart.

import { inner } from '../../geometry/numbers.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Shift } from './shifts.js';

/** `u` and `v` are the two other axes in order, each running from -1 to 1 over the piece. */
export type Term = 'mean' | 'growth' | 'slopeU' | 'slopeV' | 'twist' | 'bendU' | 'bendV';

const SHAPES: Readonly<Record<Term, (u: number, v: number, side: number) => number>> = {
  mean: () => 1,
  growth: (_u, _v, side) => side,
  slopeU: (u) => u,
  slopeV: (_u, v) => v,
  twist: (u, v) => u * v,
  bendU: (u) => 1 - u * u,
  bendV: (_u, v) => 1 - v * v,
};
const RIGID: readonly Term[] = ['mean', 'growth', 'slopeU', 'slopeV'];

/** A term is determined when an error in the points grows at most 1 / 0.45 times in it. */
const DETERMINED = 0.45;
/** A term that varies less than this among the points cannot be mistaken for another. */
const IDLE = 0.2;

/** What is left of the values after their least-squares fit by the columns (Gram-Schmidt). */
function remainder(values: readonly number[], columns: readonly (readonly number[])[]): number[] {
  const basis: number[][] = [];
  const reduced = (column: readonly number[]): number[] =>
    basis.reduce(
      (rest, one) => {
        const share = inner(rest, one) / inner(one, one);
        return rest.map((value, i) => value - share * one[i]);
      },
      [...column],
    );
  for (const column of columns) {
    const own = reduced(column);
    if (inner(own, own) > IDLE ** 2) basis.push(own);
  }
  return reduced(values);
}

export interface Field {
  readonly shifts: readonly Shift[];
  /** The term's shape at a shift. */
  readonly shape: (term: Term, shift: Shift) => number;
  /** Its amplitude, where the points determine it. */
  readonly amplitude: (term: Term) => number | undefined;
  /** The same for a bend, or more where a point lies further from the chord than the fitted parabola. */
  readonly peak: (term: 'bendU' | 'bendV') => number | undefined;
}

/** `terms` are those that matter on this piece: a column's face is too narrow for its twist to. */
export function fieldOf(shifts: readonly Shift[], axis: number, sizes: Vec3, terms: readonly Term[]): Field {
  const [u, v] = [0, 1, 2].filter((k) => k !== axis);
  const shape = (term: Term, { at, side }: Shift): number =>
    SHAPES[term]((2 * at[u]) / sizes[u], (2 * at[v]) / sizes[v], side);
  const column = (term: Term): number[] => shifts.map((shift) => shape(term, shift));
  const values = shifts.map(({ by }) => by);

  const apartFrom = (term: Term, rivals: readonly Term[]): number | undefined => {
    const own = remainder(column(term), rivals.filter((rival) => rival !== term).map(column));
    return inner(own, own) >= DETERMINED ** 2 ? inner(own, values) / inner(own, own) : undefined;
  };
  // Too few points for the shape still give the movement of a piece that is taken as straight.
  const amplitude = (term: Term): number | undefined => {
    if (!terms.includes(term)) return undefined;
    const rigid = terms.filter((rival) => RIGID.includes(rival));
    return apartFrom(term, terms) ?? (RIGID.includes(term) ? apartFrom(term, rigid) : undefined);
  };
  const peak = (term: 'bendU' | 'bendV'): number | undefined => {
    const fitted = amplitude(term);
    if (fitted === undefined) return undefined;
    const rest = remainder(values, terms.map(column));
    const ordinates = column(term).map((share, i) => fitted * share + rest[i]);
    return ordinates.reduce((worst, next) => (Math.abs(next) > Math.abs(worst) ? next : worst), fitted);
  };
  return { shifts, shape, amplitude, peak };
}
