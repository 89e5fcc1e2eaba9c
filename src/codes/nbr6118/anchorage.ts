// Bond, anchorage and laps. In mm and MPa.
import { clamp } from '../../geometry/vector.js';
import type { Computed, Step } from '../../model/calculation.js';
import type { AnchorageRules } from '../anchorage-rules.js';
import { grades, MM } from '../en1992/units.js';
import { fcdOf, fydOf } from './materials.js';
import { found, given, leite, unconfirmed } from './working.js';

interface AnchoredBar {
  readonly fck: number;
  readonly fyk: number;
  readonly diameter: number;
  readonly poorBond: boolean;
  /** fyd when absent. */
  readonly stress?: number;
  readonly compressed?: boolean;
}

/** The bottom 300 mm of a pour bond well, and so does all but the top 300 mm of one over 600 mm deep. */
export const isPoorBond = (depth: number, level: number): boolean => level > Math.max(300, depth - 300);

/** ηb: plain bars up to CA-32, 1.2 for CA-40, and ribbed ones from CA-50. */
const bondFactor = (fyk: number): number => (fyk < 400 ? 1 : fyk < 500 ? 1.2 : 1.5);

function basicLength({ fck, fyk, diameter, poorBond }: AnchoredBar): [lb1: number, steps: Step[]] {
  const [fcd, etaB] = [fcdOf(fck), bondFactor(fyk)];
  const [plain, ribbed] = [0.28 * Math.sqrt(fcd), 0.42 * fcd ** (2 / 3)];
  const tauBu = (plain + 2 * (etaB - 1) * (ribbed - plain)) * (poorBond ? 2 / 3 : 1);
  const lb1 = (diameter * fydOf(fyk)) / (4 * tauBu);
  const formula = '0.28 √fcd at ηb = 1, rising to 0.42 fcd^⅔ at 1.5';
  return [
    lb1,
    [
      given('Ø', diameter, 'mm'),
      given('ηb', etaB, ''),
      found('τbu', formula, tauBu, 'MPa', poorBond ? 'poor bond: two thirds of that' : 'good bond'),
      found('lb1', 'Ø fyd / (4 τbu)', lb1, 'mm'),
    ],
  ];
}

const usedShare = ({ fyk, stress }: AnchoredBar): number => clamp((stress ?? Infinity) / fydOf(fyk), 0, 1);

export function anchorageLength(bar: AnchoredBar): Computed {
  const [lb1, steps] = basicLength(bar);
  const [share, floor] = bar.compressed ? [0.6, 150] : [1 / 3, 100];
  const value = Math.max(usedShare(bar) * lb1, share * lb1, 10 * bar.diameter, floor);
  const formula = `max(lb1 σs / fyd, ${bar.compressed ? '0.6 lb1' : 'lb1 / 3'}, 10 Ø, ${floor})`;
  const clause = leite('anchorage', '10.1.6');
  return { status: 'computed', clause, value, steps: [...steps, found('lb', formula, value, 'mm')] };
}

/** The sources give only laps in compression. One in tension takes the greatest factor, whatever share is lapped. */
export function lapLength(bar: AnchoredBar): Computed {
  if (bar.compressed) return { ...anchorageLength(bar), clause: leite('laps in compression', '10.1.7') };
  const [lb1, steps] = basicLength(bar);
  const value = Math.max(2 * usedShare(bar) * lb1, 0.6 * lb1, 15 * bar.diameter, 200);
  const lap = found('lt', 'max(2 lb1 σs / fyd, 0.6 lb1, 15 Ø, 200)', value, 'mm');
  return { status: 'computed', clause: unconfirmed('laps in tension'), value, steps: [...steps, lap] };
}

/** Bars up to 10 mm are taken as links. */
export const mandrel = (diameter: number): number => (diameter <= 10 ? 3 : diameter < 20 ? 5 : 8) * diameter;
export const linkHook = (diameter: number): number => Math.max(5 * diameter, 50);

export const anchorageRules: AnchorageRules = {
  lengths({ strengths, diameter, pour }) {
    const poorBond = pour !== undefined && isPoorBond(pour.depth / MM, pour.level / MM);
    const bar = { ...grades(strengths), diameter: diameter / MM, poorBond };
    return {
      least: anchorageLength({ ...bar, stress: 0 }).value * MM,
      anchorage: anchorageLength(bar).value * MM,
      lap: lapLength(bar).value * MM,
      leastLap: lapLength({ ...bar, stress: 0 }).value * MM,
    };
  },
  lapGap: (diameter) => 4 * diameter,
  mandrel: (diameter) => mandrel(Math.round(diameter * 1e4) / 10) * MM,
  linkHook: (diameter) => linkHook(diameter / MM) * MM,
};
