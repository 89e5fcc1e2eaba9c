// 3.1.7 and 3.1.8, in mm, MPa and days. The curves of k1, k2 and k3 are in their usual closed forms, which give the
// cells of Tables 3.1.7.2 and 3.1.8.3.
import { type Computed, requirePositive, type Step } from '../../../model/calculation.js';
import { computed } from '../working.js';
import { byGrade } from './concrete.js';

export const ENVIRONMENTS = ['arid', 'interior', 'temperate', 'tropical'] as const;
type Environment = (typeof ENVIRONMENTS)[number];

const K4: Readonly<Record<Environment, number>> = { arid: 0.7, interior: 0.65, temperate: 0.6, tropical: 0.5 };

/** Thirty years, after which the standard calls creep and shrinkage final. */
export const FINAL_DAYS = 10_950;

export interface DryingMember {
  readonly fc: number;
  /** 2 Ag / ue */
  readonly th: number;
  readonly environment: Environment;
  /** Days of drying, or under load. */
  readonly t?: number;
}

/** φcc.b of Table 3.1.8.2. */
const basicCreep = byGrade([5.2, 4.2, 3.4, 2.8, 2.4, 2.0, 1.7, 1.5]);

const GROWTH = 't^0.8 / (t^0.8 + 0.15 th)';
const growth = (t: number, th: number): number => t ** 0.8 / (t ** 0.8 + 0.15 * th);

const givens = ({ th, environment }: DryingMember, t: number): Step[] => [
  { symbol: 'th', formula: '2 Ag / ue', value: th, unit: 'mm' },
  { symbol: 't', value: t, unit: 'days' },
  { symbol: 'k4', value: K4[environment], unit: '', note: environment },
];

/** εcs. `basic` is ε*csd.b: 800e-6 for Sydney and Brisbane, 900e-6 for Melbourne, and 1000e-6 elsewhere. */
export function shrinkageStrain(member: DryingMember, basic = 1000e-6): Computed {
  const { fc, th, environment } = member;
  requirePositive({ fc, th });
  const t = Math.min(member.t ?? FINAL_DAYS, FINAL_DAYS);
  const autogenous = (0.06 * fc - 1) * 50e-6 * (1 - Math.exp(-0.1 * t));
  const k1 = (0.8 + 1.2 * Math.exp(-0.005 * th)) * growth(t, th);
  const drying = k1 * K4[environment] * (1 - 0.008 * fc) * basic;
  return computed('3.1.7.2', [
    ...givens(member, t),
    { symbol: 'ε*csd.b', value: basic, unit: '' },
    { symbol: 'εcse', formula: "(0.06 f'c − 1) 50e-6 (1 − e^(−0.1 t))", value: autogenous, unit: '' },
    { symbol: 'k1', formula: `(0.8 + 1.2 e^(−0.005 th)) ${GROWTH}`, value: k1, unit: '' },
    { symbol: 'εcsd', formula: "k1 k4 (1 − 0.008 f'c) ε*csd.b", value: drying, unit: '' },
    { symbol: 'εcs', formula: 'εcse + εcsd', value: autogenous + drying, unit: '' },
  ]);
}

/** Scaled to pass through the 1.1 at 28 days on which Table 3.1.8.3 rests. Later loading earns no less than 0.9. */
const maturity = (age: number): number =>
  Math.max((1.1 * (1 + Math.log10(28))) / (1 + Math.log10(Math.max(age, 1))), 0.9);

/** φcc of concrete that is first loaded at `age` days. */
export function creepCoefficient(member: DryingMember, age = 28): Computed {
  const { fc, th, environment } = member;
  requirePositive({ fc, th, age });
  const t = Math.min(member.t ?? FINAL_DAYS, FINAL_DAYS);
  const alpha2 = 1 + 1.12 * Math.exp(-0.008 * th);
  const [k2, k3, k4, basic] = [alpha2 * growth(t, th), maturity(age), K4[environment], basicCreep(fc)];
  const alpha3 = 0.7 / (k4 * alpha2);
  const k5 = fc <= 50 ? 1 : 2 - alpha3 - 0.02 * (1 - alpha3) * fc;
  const highStrength = "2 − α3 − 0.02 (1 − α3) f'c, with α3 = 0.7 / (k4 α2)";
  return computed('3.1.8.3', [
    ...givens(member, t),
    { symbol: 'φcc.b', value: basic, unit: '', note: 'Table 3.1.8.2' },
    { symbol: 'α2', formula: '1 + 1.12 e^(−0.008 th)', value: alpha2, unit: '' },
    { symbol: 'k2', formula: `α2 ${GROWTH}`, value: k2, unit: '' },
    { symbol: 'k3', formula: 'max(2.69 / (1 + log τ), 0.9)', value: k3, unit: '', note: `loaded at τ = ${age} days` },
    { symbol: 'k5', ...(fc > 50 && { formula: highStrength }), value: k5, unit: '' },
    { symbol: 'φcc', formula: 'k2 k3 k4 k5 φcc.b', value: k2 * k3 * k4 * k5 * basic, unit: '' },
  ]);
}
