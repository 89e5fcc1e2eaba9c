// 11.4 and 11.5, in N, mm and MPa.
import { type Computed, requirePositive } from '../../../model/calculation.js';
import { PHI } from '../materials/capacity-factors.js';
import { computed } from '../working.js';

interface HeldWall {
  readonly Hw: number;
  /** Both floors keep it from turning. */
  readonly restrained: boolean;
  /** Cross walls along one or both of its upright edges, and its length between them or to its free edge. */
  readonly returns?: { readonly count: 1 | 2; readonly L1: number };
}

/** Hwe */
export function effectiveHeight({ Hw, restrained, returns }: HeldWall): Computed {
  requirePositive({ Hw });
  const oneWay = restrained ? 0.75 : 1;
  const ratio = Hw / (returns?.L1 ?? Infinity);
  const [formula, k] = !returns
    ? [undefined, oneWay]
    : returns.count === 1
      ? [`1 / (1 + (Hw / 3 L1)²), within 0.3 and ${oneWay}`, Math.min(Math.max(1 / (1 + ratio ** 2 / 9), 0.3), oneWay)]
      : ratio <= 1
        ? ['1 / (1 + (Hw / L1)²)', 1 / (1 + ratio ** 2)]
        : ['L1 / (2 Hw)', 1 / (2 * ratio)];
  return computed('11.4', [
    { symbol: 'Hw', value: Hw, unit: 'mm' },
    { symbol: 'k', formula, value: k, unit: '', note: `held on ${2 + (returns?.count ?? 0)} sides` },
    { symbol: 'Hwe', formula: 'k Hw', value: k * Hw, unit: 'mm' },
  ]);
}

const leastEccentricity = (tw: number): number => 0.05 * tw;

/** φNu for each mm of wall. */
export const simplifiedValue = (fc: number, tw: number, Hwe: number, e: number): number =>
  PHI.compression *
  Math.max(tw - 1.2 * Math.max(e, leastEccentricity(tw)) - (2 * Hwe ** 2) / (2500 * tw), 0) *
  0.6 *
  fc;

export const simplifiedStrength = (fc: number, tw: number, Hwe: number, e: number): Computed =>
  computed('11.5.1', [
    { symbol: "f'c", value: fc, unit: 'MPa' },
    { symbol: 'tw', value: tw, unit: 'mm' },
    { symbol: 'Hwe', value: Hwe, unit: 'mm', note: 'at most 30 tw' },
    { symbol: 'e', formula: 'max(M* / N*, 0.05 tw)', value: Math.max(e, leastEccentricity(tw)), unit: 'mm' },
    { symbol: 'ea', formula: 'Hwe² / (2500 tw)', value: Hwe ** 2 / (2500 * tw), unit: 'mm' },
    { symbol: 'φNu', formula: "0.6 (tw − 1.2 e − 2 ea) 0.6 f'c", value: simplifiedValue(fc, tw, Hwe, e), unit: 'kN/m' },
  ]);
