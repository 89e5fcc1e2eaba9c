// Limits on a whole member: span over depth, redistribution of moments, and ties.
import { type Computed, requirePositive } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { DUCTILITY, parabolaRectangle } from './materials.js';
import { computed } from './working.js';

interface SlenderSpan {
  readonly fck: number;
  readonly fyk: number;
  readonly system: keyof Annex['spanDepth'];
  /** The tension and compression steel that is needed, over b d. */
  readonly rho: number;
  readonly rhoCompression?: number;
  /** As,prov / As,req. */
  readonly surplus?: number;
  /** The flange is over three times as wide as the web. */
  readonly wideFlange?: boolean;
  /** The span in m, where it carries partitions that sag could damage. */
  readonly spanUnderPartitions?: number;
}

/** The most of l/d at which deflection need not be calculated. */
export function spanDepthLimit(span: SlenderSpan, annex: Annex): Computed {
  const { fck, fyk, system, rho, rhoCompression = 0, surplus = 1, spanUnderPartitions = 0 } = span;
  requirePositive({ fck, 'ρ − ρ′': rho - rhoCompression });
  const root = Math.sqrt(fck);
  const rho0 = root / 1000;
  const K = annex.spanDepth[system];
  const [formula, rest] =
    rho <= rho0
      ? ['1.5 √fck ρ0/ρ + 3.2 √fck (ρ0/ρ − 1)^1.5', (1.5 * rho0) / rho + 3.2 * (rho0 / rho - 1) ** 1.5]
      : [
          '1.5 √fck ρ0/(ρ − ρ′) + √fck √(ρ′/ρ0)/12',
          (1.5 * rho0) / (rho - rhoCompression) + Math.sqrt(rhoCompression / rho0) / 12,
        ];
  const basic = K * (11 + root * rest);
  const longest = system === 'flatSlab' ? 8.5 : 7;
  const [F1, F2] = [span.wideFlange ? 0.8 : 1, Math.min(longest / spanUnderPartitions, 1)];
  const F3 = (500 * surplus) / fyk;
  return computed('7.4.2', [
    { symbol: 'K', value: K, unit: '' },
    { symbol: 'ρ0', formula: '√fck / 1000', value: rho0, unit: '' },
    { symbol: '(l/d)0', formula: `K (11 + ${formula})`, value: basic, unit: '' },
    { symbol: 'F1', value: F1, unit: '', note: '0.8 where beff > 3 bw' },
    { symbol: 'F2', value: F2, unit: '', note: `${longest}/l beyond ${longest} m, under brittle partitions` },
    { symbol: 'F3', formula: '500 As,prov / (fyk As,req)', value: F3, unit: '' },
    { symbol: 'l/d', formula: '(l/d)0 F1 F2 F3', value: basic * F1 * F2 * F3, unit: '' },
  ]);
}

/** k5 or k6. */
function ductilityFloor(xuOverD: number, { redistribution, works }: Annex): number {
  if (!redistribution.byDuctility) return works.barClass === 'A' ? redistribution.k6 : redistribution.k5;
  const { epsUk, k } = DUCTILITY[works.barClass];
  const ductility = epsUk * k;
  if (ductility < 0.025 || (ductility < 0.04 && xuOverD < 0.12)) return 1;
  return Math.max(0.9 - 3.21 * ductility, 0.67);
}

/** The least δ: the redistributed moment over the elastic one. */
export function redistributionLimit(fck: number, xuOverD: number, annex: Annex): Computed {
  const { k1, k2, k3, k4 } = annex.redistribution;
  const [base, stated] = fck <= 50 ? [k1, k2] : [k3, k4];
  const slope = stated ?? 1.25 * (0.6 + 0.0014 / parabolaRectangle(fck).epsCu2);
  const [byDepth, floor] = [base + slope * xuOverD, ductilityFloor(xuOverD, annex)];
  return computed('5.5(4)', [
    { symbol: 'xu/d', value: xuOverD, unit: '' },
    { symbol: 'δx', formula: `${base} + ${Number(slope.toFixed(3))} xu/d`, value: byDepth, unit: '' },
    { symbol: 'δs', value: floor, unit: '', note: `k5 or k6, for class ${annex.works.barClass} bars` },
    { symbol: 'δ', formula: 'max(δx, δs), at most 1', value: Math.min(Math.max(byDepth, floor), 1), unit: '' },
  ]);
}

/** Expression (9.16): the tie along a beam line between floor spans in m, in kN. */
export function beamLineTie(l1: number, l2: number, { ties: { q3, Q4, most } }: Annex): Computed {
  const formula = `max(${q3} (l1 + l2)/2, ${Q4})${most === null ? '' : `, at most ${most}`}`;
  const value = Math.min(Math.max((q3 * (l1 + l2)) / 2, Q4), most ?? Infinity);
  return computed('9.10.2.3(4)', [{ symbol: 'Ftie', formula, value, unit: 'kN' }]);
}

/** Expression (9.15): the tie round a floor whose end span is `li` m, in kN. */
export const peripheralTie = (li: number, { ties: { q1, Q2 } }: Annex): Computed =>
  computed('9.10.2.2', [
    { symbol: 'Ftie,per', formula: `max(${q1} li, ${Q2})`, value: Math.max(q1 * li, Q2), unit: 'kN' },
  ]);
