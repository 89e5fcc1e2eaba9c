// 3.4 and 3.5: what tension across it takes from concrete in compression, and what hoops add.
import type { Computed, Step } from '../../model/calculation.js';
import type { Concrete } from './concrete.js';
import { PEAK_STRAIN, plasticityNumber, strainsAtShare } from './stress-strain.js';
import { computed, given, line, OutOfRange, rounded } from './working.js';

/** The parabola-rectangle of Fig. 3.5.9 before confinement; its plateau is `lasting` times the design strength. */
export const UNCONFINED = { peakStrain: 0.002, ultimateStrain: 0.0035, lasting: 0.85 } as const;

/** The length of hoop in one layer, over the side or diameter of the core. */
const HOOP_LENGTHS = {
  square: 4,
  'square-and-ties': 6,
  'square-and-diamond': 4 + 2 * Math.SQRT2,
  circular: Math.PI,
  spiral: Math.PI,
} as const;
type HoopPattern = keyof typeof HOOP_LENGTHS;
export const HOOP_PATTERNS = Object.keys(HOOP_LENGTHS) as HoopPattern[];

interface Core {
  readonly pattern: HoopPattern;
  /** Side or diameter, to the middle of the hoops. */
  readonly b0: number;
  readonly s: number;
  /** Of one leg. */
  readonly Asw: number;
  readonly fcd: number;
  readonly fyd: number;
}

/** αn. A square hoop holds its four corner bars, and ties or a diamond hold four more. */
function inPlan(pattern: HoopPattern, b0: number): Step {
  if (pattern === 'circular' || pattern === 'spiral') return given('αn', 1, '', 'a round core');
  const n = pattern === 'square' ? 4 : 8;
  if ((4 * b0) / n >= 200) {
    throw new OutOfRange(
      '3.5.2.1',
      `The tied bars are ${rounded((4 * b0) / n)} mm apart, and the clause needs less than 200 mm.`,
    );
  }
  return line('αn', '1 − 8 / (3 n)', 1 - 8 / (3 * n), '', `${n} tied bars`);
}

/** σ2/fck: the effective pressure of the hoops, over the strength. */
export function confiningRatio({ pattern, b0, s, Asw, fcd, fyd }: Core): Computed {
  if (s >= b0 / 2)
    throw new OutOfRange(
      '3.5.2.1',
      `The hoops are ${s} mm apart, and the clause needs less than half the core, ${b0 / 2} mm.`,
    );
  const isRound = pattern === 'circular' || pattern === 'spiral';
  const legs = HOOP_LENGTHS[pattern] / (isRound ? Math.PI / 4 : 1);
  const omega = (legs * Asw * fyd) / (b0 * s * fcd);
  const [alphaN, arch] = [inPlan(pattern, b0), 1 - s / (2 * b0)];
  const alphaS = pattern === 'spiral' ? line('αs', '1 − s / (2 b0)', arch) : line('αs', '(1 − s / (2 b0))²', arch ** 2);
  return computed('3.5.2', [
    given('b0', b0, 'mm'),
    given('s', s, 'mm'),
    given('Asw', Asw, 'mm²'),
    line('ωwd', `${rounded(legs)} Asw fyd / (b0 s fcd)`, omega),
    alphaN,
    alphaS,
    line('σ2/fck', '0.5 αn αs ωwd', 0.5 * alphaN.value * alphaS.value * omega),
  ]);
}

const gainOf = (ratio: number): number => (ratio < 0.05 ? 1 + 5 * ratio : 1.125 + 2.5 * ratio);

/** The design diagram. Its value is fck,cf. */
export function confinedConcrete(fck: number, ratio: number): Computed {
  const gain = gainOf(ratio);
  const steps = [
    line('fck,cf', ratio < 0.05 ? 'fck (1 + 5 σ2/fck)' : 'fck (1.125 + 2.5 σ2/fck)', gain * fck, 'MPa'),
    line('εc1,cf', '0.002 (fck,cf / fck)²', UNCONFINED.peakStrain * gain ** 2),
    line('εcu,cf', '0.0035 + 0.2 σ2/fck', UNCONFINED.ultimateStrain + 0.2 * ratio),
  ];
  return { ...computed('3.5.2.2', steps), value: gain * fck };
}

/** The mean curve: the strain at its peak, and where it has fallen to 0.85 of the plain strength. */
export function confinedStrains(concrete: Concrete, ratio: number): Computed {
  const plain = PEAK_STRAIN * strainsAtShare(plasticityNumber(concrete), 0.85).falling;
  return computed('(3.5-5) and (3.5-6)', [
    line('ε*c1', '0.0022 (fck,cf / fck)²', PEAK_STRAIN * gainOf(ratio) ** 2),
    line('εc,85', 'the strain of (2.1-18) at 0.85 fcm, past the peak', plain),
    line('ε*c,85', 'εc,85 + 0.1 αn αs ωwd', plain + 0.2 * ratio),
  ]);
}

/** f*cd along cracks, under a mean tensile strain `eps1` across them. */
export function softenedStrength(fcd: number, eps1: number, ribbed: boolean): Computed {
  const k = ribbed ? 0.1 : 0.2;
  return computed('(3.4-3)', [
    given('ε1', eps1),
    given('k', k, '', ribbed ? 'ribbed bars of medium size' : 'a mesh of small smooth wires'),
    given('εc0', UNCONFINED.peakStrain, '', 'taken as the peak of the design diagram'),
    line(
      'f*cd',
      'fcd / (1 + k ε1/εc0)',
      fcd / (1 + (k * eps1) / UNCONFINED.peakStrain),
      'MPa',
      'for cracks parallel to the compression',
    ),
  ]);
}

/** What a compression at `degrees` to the cracks asks of them. Friction and dowels must carry the shear. */
export function stressesOnCracks(sigma: number, degrees: number): Computed {
  const theta = (degrees * Math.PI) / 180;
  return computed('(3.4-1) and (3.4-2)', [
    given('σc2', sigma, 'MPa'),
    given('θ', degrees, '°'),
    line('σcn', 'σc2 sin(θ)²', sigma * Math.sin(theta) ** 2, 'MPa'),
    line('τc', 'σc2 sin(2 θ) / 2', (sigma * Math.sin(2 * theta)) / 2, 'MPa', 'for friction and dowels to carry'),
  ]);
}
