// 9.3.3, 9.3.4 and 9.6, in mm and MPa, with loads in kPa.
import type { Computed } from '../../../model/calculation.js';
import { interpolate } from '../../en1991/working.js';
import type { Continuity } from '../beams/deflection.js';
import { computed } from '../working.js';

/** By the numbers of long and of short edges that are discontinuous: α of Table 9.3.3, then k4 of Table 9.3.4.2. */
const FOUR_SIDES: readonly (readonly (readonly [alpha: number, ...k4: number[]])[])[] = [
  [
    [1, 3.6, 3.1, 2.8, 2.5],
    [0.5, 3.4, 2.9, 2.7, 2.4],
    [0.2, 3.2, 2.8, 2.6, 2.4],
  ],
  [
    [2, 3.4, 2.65, 2.4, 2.1],
    [1, 2.95, 2.5, 2.25, 2],
    [0.4, 2.7, 2.3, 2.2, 1.95],
  ],
  [
    [5, 3.2, 2.5, 2, 1.6],
    [2.5, 2.7, 2.1, 1.9, 1.6],
    [1, 2.25, 1.9, 1.7, 1.5],
  ],
];
const SIDE_RATIOS = [1, 1.25, 1.5, 2];

interface FourSides {
  /** Ly / Lx, from 1 to 2. */
  readonly ratio: number;
  /** How many are discontinuous. */
  readonly longEdges: number;
  readonly shortEdges: number;
}

/** The share of the load on the strip through the middle of the short span, Eq. 9.3.3. */
export const shortSpanShare = ({ ratio, longEdges, shortEdges }: FourSides): number =>
  ratio ** 4 / (FOUR_SIDES[longEdges][shortEdges][0] + ratio ** 4);

const K3 = { 'one-way-slab': 1, 'flat-slab': 0.95, 'flat-slab-with-drops': 1.05, 'four-sided-slab': 1 };
const K4: Readonly<Record<Continuity, number>> = { simple: 1.4, end: 1.75, inner: 2.1 };

function deflectionConstant(held: Continuity | FourSides): number {
  if (typeof held === 'string') return K4[held];
  const [, ...row] = FOUR_SIDES[held.longEdges][held.shortEdges];
  return interpolate(
    SIDE_RATIOS.map((ratio, i) => [ratio, row[i]] as const),
    held.ratio,
  );
}

interface DeemedSlab {
  readonly Ec: number;
  readonly kind: keyof typeof K3;
  readonly held: Continuity | FourSides;
}

/** The greatest Lef / d. `limit` is the span over the deflection. */
export function slabSpanDepth({ Ec, kind, held }: DeemedSlab, Fd: number, limit: number): Computed {
  const [k3, k4] = [K3[kind], deflectionConstant(held)];
  const value = k3 * k4 * Math.cbrt((1000 * Ec) / (limit * Fd));
  return computed(typeof held === 'string' ? '9.3.4.1' : '9.3.4.2', [
    { symbol: 'Fd.ef', value: Fd, unit: 'kPa' },
    { symbol: 'Ec', value: Ec, unit: 'MPa' },
    { symbol: 'k3', value: k3, unit: '' },
    { symbol: 'k4', value: k4, unit: '' },
    { symbol: '(Lef/d)max', formula: `k3 k4 (1000 Ec / (${limit} Fd.ef))^(1/3)`, value, unit: '' },
  ]);
}

/** 9.6. `a` runs from the nearer support, and `toEdge` from the load's centre to an unsupported edge. */
export function widthUnderLoad(loadWidth: number, a: number, Ln: number, toEdge = Infinity): Computed {
  const inner = loadWidth + 2.4 * a * (1 - a / Ln);
  const nearEdge = {
    symbol: 'bef,edge',
    formula: 'bef / 2 + the distance to the edge',
    value: inner / 2 + toEdge,
    unit: 'mm',
  };
  return computed('9.6', [
    { symbol: 'a', value: a, unit: 'mm' },
    { symbol: 'Ln', value: Ln, unit: 'mm' },
    { symbol: 'bef', formula: 'the load width + 2.4 a (1 − a / Ln)', value: inner, unit: 'mm' },
    ...(nearEdge.value < inner ? [nearEdge] : []),
  ]);
}
