// The tables of AS 3600-2009 Section 5, in mm. Each has a row for each of `PERIODS`.
import { interpolate } from '../../en1991/working.js';

export const PERIODS = [30, 60, 90, 120, 180, 240] as const;

/** An axis distance, and the width that goes with it. A marked one needs eight bars. */
type Pair = readonly [a: number, b: number, eightBars?: boolean];
/** By ascending width. */
type Pairs = readonly Pair[];

export const rowOf = <Row>(table: readonly Row[], period: number): Row =>
  table[PERIODS.findIndex((own) => own >= period)];

/** 5.3.2. Under the least width it is that of the least width, which is then a limit of its own. */
export const axisDistanceAt = (pairs: Pairs, width: number): number =>
  interpolate(
    pairs.map(([a, b]) => [b, a]),
    width,
  );

/** 5.3.2: the pairs at a load level, between the columns of a table. Empty beyond its last. */
export function pairsAtLevel(levels: readonly number[], columns: readonly Pairs[], level: number): Pairs {
  const next = levels.findIndex((own) => own >= level);
  if (next < 0) return [];
  const [lower, upper] = [columns[next - 1], columns[next]];
  if (next === 0 || level === levels[next] || upper.length === 0) return upper;
  const share = (level - levels[next - 1]) / (levels[next] - levels[next - 1]);
  return Array.from({ length: Math.max(lower.length, upper.length) }, (_, k): Pair => {
    const [from, to] = [lower[k] ?? lower[0], upper[k] ?? upper[0]];
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]), from[2] || to[2]];
  });
}

/** Table 5.4.1(A). */
// biome-ignore format: a table
export const SIMPLE_BEAMS: readonly Pairs[] = [
  [[25, 80], [20, 120], [15, 160], [15, 200]],
  [[40, 120], [35, 160], [30, 200], [25, 300]],
  [[55, 150], [45, 200], [40, 300], [35, 400]],
  [[65, 200], [60, 240], [55, 300], [50, 500]],
  [[80, 240], [70, 300], [65, 400], [60, 600]],
  [[90, 280], [80, 350], [75, 500], [70, 700]],
];

/** Table 5.4.1(B). */
// biome-ignore format: a table
export const CONTINUOUS_BEAMS: readonly Pairs[] = [
  [[15, 80], [12, 160]],
  [[25, 120], [12, 200]],
  [[35, 150], [25, 250]],
  [[45, 200], [35, 300], [35, 450], [30, 500]],
  [[60, 240], [50, 400], [50, 550], [40, 600]],
  [[75, 280], [60, 500], [60, 650], [50, 700]],
];

/** Table 5.5.1. */
export const SLAB_INSULATION = [60, 80, 100, 120, 150, 175] as const;

/** Table 5.5.2(A). */
// biome-ignore format: a table
export const SLABS: readonly (readonly [oneWay: number, squarish: number, oblong: number, continuous: number])[] = [
  [10, 10, 10, 10],
  [20, 10, 15, 10],
  [30, 15, 20, 15],
  [40, 20, 25, 20],
  [55, 30, 40, 30],
  [65, 40, 50, 40],
];

/** Table 5.5.2(B): the axis distance, and the thickness. */
// biome-ignore format: a table
export const FLAT_SLABS: Pairs = [[10, 150], [15, 180], [25, 200], [35, 200], [45, 200], [50, 200]];

/** Table 5.5.2(C). */
// biome-ignore format: a table
export const SIMPLE_RIBS: readonly Pairs[] = [
  [[15, 80]],
  [[35, 100], [25, 120], [15, 200]],
  [[45, 120], [40, 160], [30, 250]],
  [[60, 160], [55, 190], [40, 300]],
  [[75, 220], [70, 260], [60, 410]],
  [[90, 280], [75, 350], [70, 500]],
];

/** Table 5.5.2(D). */
// biome-ignore format: a table
export const CONTINUOUS_RIBS: readonly Pairs[] = [
  [[10, 80]],
  [[25, 100], [15, 120], [10, 200]],
  [[35, 120], [25, 160], [15, 250]],
  [[45, 160], [40, 190], [30, 300]],
  [[60, 310], [50, 600]],
  [[70, 450], [60, 700]],
];

/** The last columns of both: the flange's axis distance and thickness. */
// biome-ignore format: a table
export const RIB_FLANGES: Pairs = [[10, 80], [10, 80], [15, 100], [20, 120], [30, 150], [40, 175]];

export const COLUMN_LEVELS = [0.2, 0.5, 0.7] as const;

/** Table 5.6.3, heated on more than one side, by load level. */
// biome-ignore format: a table
export const COLUMNS: readonly (readonly Pairs[])[] = [
  [[[25, 200]], [[25, 200]], [[32, 200], [27, 300]]],
  [[[25, 200]], [[36, 200], [31, 300]], [[46, 250], [40, 350]]],
  [[[31, 200], [25, 300]], [[45, 300], [38, 400]], [[53, 350], [40, 450, true]]],
  [[[40, 250], [35, 350]], [[45, 350, true], [40, 450, true]], [[57, 350, true], [51, 450, true]]],
  [[[45, 350, true]], [[63, 350, true]], [[70, 450, true]]],
  [[[61, 350, true]], [[75, 450, true]], []],
];

/** Table 5.6.3, heated on one side. */
// biome-ignore format: a table
export const ONE_SIDED_COLUMNS: Pairs = [[25, 155], [25, 155], [25, 155], [35, 175], [55, 230], [70, 295]];

export const WALL_LEVELS = [0.35, 0.7] as const;

/** Table 5.7.2: one side and two sides at the lower load level, then at the higher. */
// biome-ignore format: a table
export const WALLS: readonly Pairs[] = [
  [[10, 100], [10, 120], [10, 120], [10, 120]],
  [[10, 110], [10, 120], [10, 130], [10, 140]],
  [[20, 120], [10, 140], [25, 140], [25, 170]],
  [[25, 150], [25, 160], [35, 160], [35, 220]],
  [[40, 180], [45, 200], [50, 210], [55, 270]],
  [[55, 230], [55, 250], [60, 270], [60, 350]],
];
