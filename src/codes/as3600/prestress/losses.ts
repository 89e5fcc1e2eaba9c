// 3.3.4 and 3.4.3, in MPa.
import type { Computed } from '../../../model/calculation.js';
import { computed } from '../working.js';

interface Relaxing {
  /** Rb, per cent, and whether it is the maker's. */
  readonly basic: number;
  readonly given: boolean;
  readonly k5: number;
  /** The mean of the year, °C. */
  readonly temperature: number;
}

/** The loss of stress, R σ. */
export function relaxationLoss({ basic, given, k5, temperature }: Relaxing, stress: number, days: number): Computed {
  const [k4, k6] = [Math.max(Math.log10(5.4 * days ** (1 / 6)), 0), Math.max(temperature / 20, 1)];
  const R = k4 * k5 * k6 * basic;
  return computed('3.3.4.3', [
    { symbol: 'Rb', value: basic, unit: '%', note: `after 1000 hours at 0.8 fpb; ${given ? 'given' : 'assumed'}` },
    { symbol: 'k4,R', formula: 'log(5.4 j^(1/6))', value: k4, unit: '' },
    { symbol: 'k5,R', value: k5, unit: '', note: 'of the settings' },
    { symbol: 'k6,R', formula: 'max(T / 20, 1)', value: k6, unit: '' },
    { symbol: 'R', formula: 'k4 k5 k6 Rb', value: R, unit: '%' },
    { symbol: 'Δσr', formula: 'R σpi', value: (R * stress) / 100, unit: 'MPa' },
  ]);
}

interface Lasting {
  readonly Ep: number;
  readonly Ec: number;
  readonly shrinkage: number;
  readonly creep: number;
  /** σci beside the tendon, compression positive, and σpi in it. */
  readonly concreteStress: number;
  readonly tendonStress: number;
  /** R σpi */
  readonly relaxation: number;
}

/** With no relief from bars, on the safe side. */
export function lastingLoss({ Ep, Ec, shrinkage, creep, concreteStress, tendonStress, relaxation }: Lasting): Computed {
  const [shrunk, crept] = [Ep * shrinkage, (Ep * 0.8 * creep * Math.max(concreteStress, 0)) / Ec];
  const relaxed = relaxation > 0 ? relaxation * Math.max(1 - (shrunk + crept) / tendonStress, 0) : 0;
  return computed('3.4.3', [
    { symbol: 'εcs', value: shrinkage, unit: '' },
    { symbol: 'φcc', value: creep, unit: '' },
    { symbol: 'σci', value: concreteStress, unit: 'MPa', note: 'beside the tendon, compression positive' },
    { symbol: 'Δσp,s', formula: 'Ep εcs', value: shrunk, unit: 'MPa' },
    { symbol: 'Δσp,c', formula: 'Ep 0.8 φcc σci / Ec', value: crept, unit: 'MPa' },
    { symbol: 'Δσp,r', formula: 'R σpi (1 − (Δσp,s + Δσp,c) / σpi)', value: relaxed, unit: 'MPa' },
    { symbol: 'Δσp,c+s+r', formula: 'Δσp,c + Δσp,s + Δσp,r', value: shrunk + crept + relaxed, unit: 'MPa' },
  ]);
}
