// 8.2, in N, mm and MPa. β3 is taken as 1, which lets the shear near a support be that at do from its face.
import { clamp } from '../../../geometry/vector.js';
import type { Computed, Step } from '../../../model/calculation.js';
import { PHI } from '../materials/capacity-factors.js';
import { computed } from '../working.js';

export interface ShearSection {
  readonly fc: number;
  readonly fsy: number;
  readonly bv: number;
  readonly do: number;
  readonly Ast: number;
  /** N* over Ag, positive in tension. */
  readonly axialStress: number;
  /** Torsion or a reversal of load has cracked what is usually compressed, 8.2.7.4. */
  readonly crackedThrough?: boolean;
  /** Of the fitments to the axis, in degrees. */
  readonly alphaV?: number;
}

const DEGREE = Math.PI / 180;
/** The tension at which β2 is zero. */
export const LOST_AT = 3.5;

/** Asv.min / (bv s) of 8.2.8. */
export const leastFitmentRatio = (fc: number, fsy: number): number => Math.max(0.06 * Math.sqrt(fc), 0.35) / fsy;

/** `fitments` is Asv / s. Bars that are read from a model lie a hair off. */
const hasLeastFitments = ({ fc, fsy, bv }: ShearSection, fitments: number): boolean =>
  1.002 * fitments >= leastFitmentRatio(fc, fsy) * bv;

/** Vuc of 8.2.7.1. */
export function concreteShear(section: ShearSection, withFitments: boolean): Computed {
  const { fc, bv, do: d, Ast, axialStress } = section;
  const inputs: Step[] = [
    { symbol: "f'c", value: fc, unit: 'MPa' },
    { symbol: 'bv', value: bv, unit: 'mm' },
    { symbol: 'do', value: d, unit: 'mm' },
  ];
  if (section.crackedThrough) {
    const note = 'torsion or a reversal of load cracks the compressed zone';
    return computed('8.2.7.4', [...inputs, { symbol: 'Vuc', value: 0, unit: 'N', note }]);
  }
  const floor = withFitments ? 1.1 : 0.8;
  const beta1 = Math.max(1.1 * (1.6 - d / 1000), floor);
  const [rule, beta2] =
    axialStress > 0
      ? ['max(1 − N* / (3.5 Ag), 0)', Math.max(1 - axialStress / LOST_AT, 0)]
      : ['1 + N* / (14 Ag)', 1 - axialStress / 14];
  const fcv = Math.min(Math.cbrt(fc), 4);
  const Vuc = beta1 * beta2 * bv * d * fcv * Math.cbrt(Ast / (bv * d));
  return computed('8.2.7.1', [
    ...inputs,
    { symbol: 'Ast', value: Ast, unit: 'mm²' },
    ...(axialStress === 0 ? [] : [{ symbol: 'N*/Ag', value: Math.abs(axialStress), unit: 'MPa' }]),
    { symbol: 'β1', formula: `max(1.1 (1.6 − do / 1000), ${floor})`, value: beta1, unit: '' },
    { symbol: 'β2', ...(axialStress !== 0 && { formula: rule }), value: beta2, unit: '' },
    { symbol: 'fcv', formula: "min(f'c^(1/3), 4)", value: fcv, unit: 'MPa' },
    { symbol: 'Vuc', formula: 'β1 β2 bv do fcv (Ast / (bv do))^(1/3)', value: Vuc, unit: 'N' },
  ]);
}

/** Vu.max of 8.2.6. */
const greatestShear = ({ fc, bv, do: d }: ShearSection): number => 0.2 * fc * bv * d;

/** Vu.min of 8.2.9. */
const shearWithLeastFitments = (section: ShearSection): number =>
  concreteShear(section, true).value + Math.max(0.1 * Math.sqrt(section.fc), 0.6) * section.bv * section.do;

/** The greatest cot θv that 8.2.10 allows under a design shear. */
export function flattestStrut(section: ShearSection, V: number): number {
  const [least, most] = [shearWithLeastFitments(section), greatestShear(section)];
  const share = most > least ? clamp((V / PHI.shear - least) / (most - least), 0, 1) : 1;
  return share < 1 ? 1 / Math.tan((30 + 15 * share) * DEGREE) : 1;
}

const designed = (symbol: string, of: string, value: number): Step => ({
  symbol,
  formula: `${PHI.shear} ${of}`,
  value: PHI.shear * value,
  unit: 'N',
});

export function designConcreteShear(section: ShearSection): Computed {
  const Vuc = concreteShear(section, false);
  return { ...Vuc, value: PHI.shear * Vuc.value, steps: [...Vuc.steps, designed('φVuc', 'Vuc', Vuc.value)] };
}

export const designCrushing = (section: ShearSection): Computed =>
  computed('8.2.6', [
    { symbol: 'Vu.max', formula: "0.2 f'c bv do", value: greatestShear(section), unit: 'N' },
    designed('φVu.max', 'Vu.max', greatestShear(section)),
  ]);

/** φ (Vuc + Vus), with no regard to crushing. */
export function designShear(section: ShearSection, fitments: number, cotTheta: number): Computed {
  const { fsy, do: d, alphaV = 90 } = section;
  const Vuc = concreteShear(section, hasLeastFitments(section, fitments));
  const Vus = fitments * fsy * d * (Math.sin(alphaV * DEGREE) * cotTheta + Math.cos(alphaV * DEGREE));
  const slope = alphaV === 90 ? 'cot θv' : `(sin ${alphaV}° cot θv + cos ${alphaV}°)`;
  const note = 'at least 30° at φVu.min, rising to 45° at φVu.max';
  return computed('8.2.2', [
    ...Vuc.steps,
    { symbol: 'fsy.f', value: fsy, unit: 'MPa' },
    { symbol: 'Asv/s', value: fitments, unit: 'mm²/mm' },
    { symbol: 'θv', value: Math.atan(1 / cotTheta) / DEGREE, unit: '°', note },
    {
      symbol: 'Vu.min',
      formula: "Vuc + max(0.1 √f'c, 0.6) bv do",
      value: shearWithLeastFitments(section),
      unit: 'N',
    },
    { symbol: 'Vus', formula: `(Asv/s) fsy.f do ${slope}`, value: Vus, unit: 'N' },
    designed('φVu', '(Vuc + Vus)', Vuc.value + Vus),
  ]);
}

const BISECTIONS = 30;

/** Under a known design shear `V`; otherwise at the angle that the strength itself allows. */
export function strengthWithFitments(section: ShearSection, fitments: number, V?: number): Computed {
  if (!hasLeastFitments(section, fitments)) return designConcreteShear(section);
  const crushing = designCrushing(section);
  const under = (shear: number) => designShear(section, fitments, flattestStrut(section, shear));
  let [low, high] = [0, crushing.value];
  for (let i = 0; V === undefined && i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    [low, high] = under(middle).value > middle ? [middle, high] : [low, middle];
  }
  const yielding = under(V ?? high);
  const [other, governing] = yielding.value <= crushing.value ? [crushing, yielding] : [yielding, crushing];
  return { ...governing, steps: [...other.steps, ...governing.steps] };
}

const isShallow = ({ bv }: ShearSection, D: number): boolean => D <= Math.max(250, bv / 2);

/** The most that 8.2.5(a) lets a member carry with less than Asv.min. */
export function shearUnderLeastFitments(section: ShearSection, D: number): Computed {
  const alone = designConcreteShear(section);
  if (isShallow(section, D)) return alone;
  const note = 'more needs the least fitments of 8.2.8, at the pitch of 8.2.12.2';
  return computed('8.2.5', [
    ...alone.steps,
    { symbol: 'V*max', formula: '0.5 φVuc', value: alone.value / 2, unit: 'N', note },
  ]);
}

/** 8.2.5. `D` is the overall depth. */
export function needsFitments(section: ShearSection, D: number, V: number): boolean {
  const alone = designConcreteShear(section).value;
  return isShallow(section, D) ? V > alone : D > 750 || V > 0.5 * alone;
}

/** 8.2.12.2. An unknown shear counts as a high one. */
export function fitmentSpacing(section: ShearSection, D: number, V = Infinity): { along: number; across: number } {
  const isSlight = V <= PHI.shear * shearWithLeastFitments(section);
  return { along: isSlight ? Math.min(0.75 * D, 500) : Math.min(0.5 * D, 300), across: Math.min(D, 600) };
}
