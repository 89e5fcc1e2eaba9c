// AS 3600-2009 6.10.3: a rectangular slab on four supported edges.
import { interpolate } from '../../en1991/working.js';

const RATIOS = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2];

/** The tables' cases, by the short edges that are discontinuous and then the long. */
const CASES = [
  [1, 3, 5],
  [2, 6, 8],
  [4, 7, 9],
];

/** Table 6.10.3.2(A), in thousandths: βx at each ratio, then βy. */
const BETA_A = [
  [24, 28, 32, 35, 37, 40, 44, 48, 24],
  [28, 32, 36, 38, 41, 43, 47, 50, 28],
  [28, 35, 41, 46, 50, 54, 61, 66, 28],
  [34, 38, 40, 43, 45, 47, 50, 53, 34],
  [34, 46, 56, 65, 72, 78, 91, 100, 34],
  [35, 41, 46, 51, 55, 58, 65, 70, 35],
  [43, 49, 53, 57, 61, 64, 69, 74, 43],
  [43, 54, 64, 72, 78, 84, 96, 105, 43],
  [56, 66, 74, 81, 87, 93, 103, 111, 56],
];

/** Table 6.10.3.2(B), in thousandths: βx at each ratio and beyond the last, then βy. */
const BETA_B = [
  [21, 25, 29, 32, 34, 36, 39, 41, 42, 20],
  [27, 30, 33, 35, 37, 39, 41, 42, 42, 24],
  [24, 28, 34, 38, 43, 47, 56, 61, 70, 28],
  [32, 35, 37, 38, 39, 40, 42, 42, 42, 24],
  [24, 28, 35, 42, 49, 56, 71, 85, 125, 39],
  [31, 36, 41, 46, 50, 53, 60, 64, 70, 34],
  [39, 44, 48, 52, 55, 58, 63, 66, 70, 35],
  [33, 39, 47, 54, 61, 67, 82, 93, 125, 46],
  [44, 52, 59, 66, 73, 79, 91, 100, 125, 49],
];

/** Likewise α, which is 0 where no such edge is continuous. */
const ALPHA_B = [
  [2.31, 2.22, 2.14, 2.1, 2.06, 2.03, 2, 2, 2, 2.69],
  [2.2, 2.14, 2.1, 2.06, 2.04, 2.02, 2, 2, 2, 2.29],
  [2.22, 2.17, 2.09, 2.03, 1.97, 1.93, 1.86, 1.81, 1.8, 2.46],
  [2.09, 2.05, 2.03, 2.01, 2, 2, 2, 2, 2, 0],
  [0, 0, 0, 0, 0, 0, 0, 0, 0, 2.31],
  [2.13, 2.07, 2.01, 1.96, 1.92, 1.89, 1.83, 1.8, 1.8, 2.13],
  [2.04, 1.97, 1.93, 1.89, 1.86, 1.84, 1.8, 1.8, 1.8, 0],
  [0, 0, 0, 0, 0, 0, 0, 0, 0, 2.12],
  [0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
];

interface FourEdgeSlab {
  /** The shorter effective span, and the longer. */
  readonly Lx: number;
  readonly Ly: number;
  readonly Fd: number;
  /** How many of each are discontinuous. */
  readonly shortEdges: number;
  readonly longEdges: number;
  /** B allows no redistribution, and so takes Class L mesh. */
  readonly table: 'A' | 'B';
}

/** Moments for a unit of width. That at an edge is null where the slab has no such edge. */
interface SpanMoments {
  readonly beta: number;
  readonly midspan: number;
  readonly continuous: number | null;
  readonly discontinuous: number | null;
}

/** Both directions take Lx². Eq. 6.10.3.2(2) prints Ly², which the coefficients do not fit. */
export function fourEdgeMoments(slab: FourEdgeSlab): { edgeCase: number; x: SpanMoments; y: SpanMoments } {
  const { Lx, Ly, Fd, shortEdges, longEdges } = slab;
  const isA = slab.table === 'A';
  const edgeCase = CASES[shortEdges][longEdges];
  const shortWay = (row: readonly number[]): number =>
    !isA && Ly / Lx > 2
      ? row[8]
      : interpolate(
          RATIOS.map((ratio, k) => [ratio, row[k]]),
          Ly / Lx,
        );
  const longWay = (row: readonly number[]): number => row[row.length - 1];
  const moments = (read: typeof shortWay, freeEdges: number): SpanMoments => {
    const beta = read((isA ? BETA_A : BETA_B)[edgeCase - 1]) / 1000;
    const midspan = beta * Fd * Lx ** 2;
    return {
      beta,
      midspan,
      continuous: freeEdges < 2 ? (isA ? 1.33 : read(ALPHA_B[edgeCase - 1])) * midspan : null,
      discontinuous: freeEdges > 0 ? (isA ? 0.5 : 0.8) * midspan : null,
    };
  };
  return { edgeCase, x: moments(shortWay, longEdges), y: moments(longWay, shortEdges) };
}
