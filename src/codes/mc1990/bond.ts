// 3.1: the mean bond stress at a slip.
import { clamp } from '../../geometry/vector.js';
import type { Computed, Step } from '../../model/calculation.js';
import type { Law } from './stress-strain.js';
import { computed, given, line, OutOfRange, requireWithin } from './working.js';

export const SURFACES = ['ribbed', 'smooth-wire', 'smooth-bar'] as const;
/** N/mm³. */
const UNLOADING_SLOPE = 200;

interface BondCase {
  readonly fck: number;
  readonly surface: (typeof SURFACES)[number];
  readonly goodBond: boolean;
  /** Ast / (n As): the links along the anchorage over the bars that they enclose. */
  readonly linkRatio: number;
  /** Across the bar; negative in tension. */
  readonly pressure: number;
  /** The cover is at least five diameters, and the clear spacing over ten. */
  readonly wellCovered: boolean;
  /** Clear. */
  readonly ribSpacing: number;
  /** From the nearest crack, in bar diameters. */
  readonly fromCrack: number;
}

interface Parameters {
  readonly slips: readonly [s1: number, s2: number, s3: number];
  readonly alpha: number;
  /** τmax and τf over √fck. */
  readonly peak: number;
  readonly residual: number;
  readonly steps: readonly Step[];
}

/** Table 3.1.1. The Code interpolates s1 and s3; s2 must follow, to stay between them. */
function ribbed({ goodBond, linkRatio, pressure, wellCovered, ribSpacing }: BondCase): Parameters {
  const share = wellCovered ? 1 : clamp(Math.max(linkRatio - 0.25, 0) / 0.75 + pressure / 7.5, 0, 1);
  if (share < 1 && linkRatio < 0.25) {
    throw new OutOfRange(
      '3.1.1',
      `The links are ${linkRatio} of the bars' area, and unconfined bond needs at least 0.25.`,
    );
  }
  if (share > 0 && ribSpacing <= 3)
    throw new OutOfRange('Table 3.1.1', 'Confined bond needs ribs more than 3 mm apart.');
  const mixed = (unconfined: number, confined: number): number => unconfined + share * (confined - unconfined);
  const quality = goodBond ? 1 : 0.5;
  return {
    slips: [mixed(0.6, 1), mixed(0.6, 3), mixed(goodBond ? 1 : 2.5, ribSpacing)],
    alpha: 0.4,
    peak: quality * mixed(2, 2.5),
    residual: quality * mixed(0.15 * 2, 0.4 * 2.5),
    steps: [
      line(
        'c',
        wellCovered ? '1, by the cover' : 'min((Ast/(n As) − 0.25) / 0.75 + p/7.5, 1)',
        share,
        '',
        '0 is unconfined, and 1 confined',
      ),
    ],
  };
}

/** Table 3.1.2. */
function smooth({ surface, goodBond }: BondCase): Parameters {
  const [slip, good] = surface === 'smooth-wire' ? [0.01, 0.1] : [0.1, 0.3];
  const peak = goodBond ? good : good / 2;
  return { slips: [slip, slip, slip], alpha: 0.5, peak, residual: peak, steps: [] };
}

interface BondLaw extends Law {
  readonly slips: readonly number[];
}

export function bondLaw(bond: BondCase): BondLaw {
  if (bond.pressure < 0)
    throw new OutOfRange('3.1.1', 'The tables do not hold where the concrete is in tension across the bar.');
  const { alpha, peak, residual, steps, ...table } = bond.surface === 'ribbed' ? ribbed(bond) : smooth(bond);
  const lambda = bond.surface === 'ribbed' ? Math.min(0.2 * bond.fromCrack, 1) : 1;
  const slips = table.slips.map((slip) => lambda * slip);
  const [s1, s2, s3] = slips;
  const [tauMax, tauF] = [peak, residual].map((factor) => lambda * factor * Math.sqrt(bond.fck));
  return {
    slips,
    working: computed('3.1.1', [
      ...steps,
      line('λ', 'min(0.2 x/Ø, 1)', lambda, '', 'for a ribbed bar near a crack, on stresses and slips'),
      ...slips.map((slip, i) => given(`s${i + 1}`, slip, 'mm')),
      given('α', alpha),
      given('S', UNLOADING_SLOPE, 'N/mm³', 'the slope of unloading'),
      line('τf', `${Number(residual.toFixed(3))} λ √fck`, tauF, 'MPa'),
      line('τmax', `${Number(peak.toFixed(3))} λ √fck`, tauMax, 'MPa', 'a mean, with a scatter of about 30%'),
    ]),
    stress(s) {
      if (s <= s1) return tauMax * (s / s1) ** alpha;
      if (s <= s2) return tauMax;
      return s <= s3 ? tauMax - ((tauMax - tauF) * (s - s2)) / (s3 - s2) : tauF;
    },
  };
}

/** The slip after hours under load, or after cycles of it. */
export function grownSlip({ slips: [s1] }: BondLaw, s: number, by: 'hours' | 'cycles', count: number): Computed {
  requireWithin('3.1.2', 'Only the rising branch creeps. The slip', s, [0, s1], 'mm');
  const [input, k] =
    by === 'hours'
      ? [
          given('t', count, 'h'),
          line(
            'kt',
            '(1 + 10 t)^0.080 − 1',
            (1 + 10 * count) ** 0.08 - 1,
            '',
            'constants not confirmed against a legible copy',
          ),
        ]
      : [given('n', count), line('kn', '(1 + n)^0.107 − 1', (1 + count) ** 0.107 - 1)];
  return computed('3.1.2', [input, k, line(`s${input.symbol}`, `s (1 + ${k.symbol})`, s * (1 + k.value), 'mm')]);
}
