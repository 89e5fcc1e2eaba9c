// Tables 7.6 and 7.7. Recommended values, from public transcriptions; at least two agree on each but the overall
// coefficient of a blocked duopitch canopy at 25°, where the more severe is kept.
import type { Computed } from '../../../model/calculation.js';
import { interpolate, windClause } from '../working.js';
import type { Sense } from './coefficients.js';

/** `overall` is the force coefficient cf. D is along the ridge, so a monopitch has none. */
const COLUMNS = ['overall', 'A', 'B', 'C', 'D'] as const;

export type CanopyZone = (typeof COLUMNS)[number];

/** Sizes, in the order of the columns. */
type Row = readonly [pitch: number, down: readonly number[], upEmpty: readonly number[], upBlocked: readonly number[]];

const MONOPITCH: readonly Row[] = [
  [0, [0.2, 0.5, 1.8, 1.1], [0.5, 0.6, 1.3, 1.4], [1.3, 1.5, 1.8, 2.2]],
  [5, [0.4, 0.8, 2.1, 1.3], [0.7, 1.1, 1.7, 1.8], [1.4, 1.6, 2.2, 2.5]],
  [10, [0.5, 1.2, 2.4, 1.6], [0.9, 1.5, 2, 2.1], [1.4, 2.1, 2.6, 2.7]],
  [15, [0.7, 1.4, 2.7, 1.8], [1.1, 1.8, 2.4, 2.5], [1.4, 1.6, 2.9, 3]],
  [20, [0.8, 1.7, 2.9, 2.1], [1.3, 2.2, 2.8, 2.9], [1.4, 1.6, 2.9, 3]],
  [25, [1, 2, 3.1, 2.3], [1.6, 2.6, 3.2, 3.2], [1.4, 1.5, 2.5, 2.8]],
  [30, [1.2, 2.2, 3.2, 2.4], [1.8, 3, 3.8, 3.6], [1.4, 1.5, 2.2, 2.7]],
];

const DUOPITCH: readonly Row[] = [
  [-20, [0.7, 0.8, 1.6, 0.6, 1.7], [0.7, 0.9, 1.3, 1.6, 0.6], [1.3, 1.5, 2.4, 2.4, 0.6]],
  [-15, [0.5, 0.6, 1.5, 0.7, 1.4], [0.6, 0.8, 1.3, 1.6, 0.6], [1.4, 1.6, 2.7, 2.6, 0.6]],
  [-10, [0.4, 0.6, 1.4, 0.8, 1.1], [0.6, 0.8, 1.3, 1.5, 0.6], [1.4, 1.6, 2.7, 2.6, 0.6]],
  [-5, [0.3, 0.5, 1.5, 0.8, 0.8], [0.5, 0.7, 1.3, 1.6, 0.6], [1.3, 1.5, 2.4, 2.4, 0.6]],
  [5, [0.3, 0.6, 1.8, 1.3, 0.4], [0.6, 0.6, 1.4, 1.4, 1.1], [1.3, 1.3, 2, 1.8, 1.5]],
  [10, [0.4, 0.7, 1.8, 1.4, 0.4], [0.7, 0.7, 1.5, 1.4, 1.4], [1.3, 1.3, 2, 1.8, 1.8]],
  [15, [0.4, 0.9, 1.9, 1.4, 0.4], [0.8, 0.9, 1.7, 1.4, 1.8], [1.3, 1.3, 2.2, 1.6, 2.1]],
  [20, [0.6, 1.1, 1.9, 1.5, 0.4], [0.9, 1.2, 1.8, 1.4, 2], [1.3, 1.4, 2.2, 1.6, 2.1]],
  [25, [0.7, 1.2, 1.9, 1.6, 0.5], [1, 1.4, 1.9, 1.4, 2], [1.3, 1.4, 2, 1.5, 2]],
  [30, [0.9, 1.3, 1.9, 1.6, 0.7], [1, 1.4, 1.9, 1.4, 2], [1.3, 1.4, 1.8, 1.4, 2]],
];

interface Canopy {
  readonly shape: 'monopitch' | 'duopitch';
  /** Degrees: 0 to 30 for a monopitch; 5 to 30 for a duopitch, or −20 to −5 when it is troughed. */
  readonly pitch: number;
  /** φ: the share of the section under it that is blocked, from 0 to 1. */
  readonly blockage: number;
}

export const canopyZones = ({ shape }: Canopy): CanopyZone[] => COLUMNS.slice(1, shape === 'monopitch' ? 4 : 5);

/** cp,net of a zone, or the overall cf. Pressure is downwards and positive. */
export function canopyCoefficient(zone: CanopyZone, { shape, pitch, blockage }: Canopy, sense: Sense): Computed {
  const [table, rows] = shape === 'monopitch' ? ['Table 7.6', MONOPITCH] : ['Table 7.7', DUOPITCH];
  const i = COLUMNS.indexOf(zone);
  const column = rows.map(
    ([at, down, empty, blocked]) =>
      [at, sense === 'pressure' ? down[i] : -(empty[i] + (blocked[i] - empty[i]) * blockage)] as const,
  );
  return windClause(table, [
    { symbol: 'α', value: pitch, unit: '°' },
    { symbol: 'φ', value: blockage, unit: '' },
    { symbol: zone === 'overall' ? 'cf' : 'cp,net', formula: table, value: interpolate(column, pitch), unit: '' },
  ]);
}
