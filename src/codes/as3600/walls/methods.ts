// 11.1, 11.2 and 11.7.4: which method may check a metre of wall. SI, tension positive.

import type { BucklingRestraint } from '../../compressed-member.js';
import { MM, MM2, MPA } from '../../en1992/units.js';
import type { QuickResistance } from '../../upright-rules.js';
import type { LoadedStrip, WallMethods } from '../../wall-rules.js';
import { ownLength } from '../columns/effective-length.js';
import { flexuralTensileStrength, tensileStrength } from '../materials/concrete.js';
import { cite } from '../working.js';
import { effectiveHeight, simplifiedStrength, simplifiedValue } from './axial-strength.js';
import { THICKEST_WITH_ONE_GRID } from './detailing.js';

/** (θ/M)(EI/l) of an end that counts as held against turning: γ of 1, which 10.5.6 gives to a fixed footing. */
const RESTRAINED = 0.5;
/** Hwe / tw: of the simplified method, of a column with r = 0.3 tw, and of a wall that is designed as a slab. */
const MOST_SLENDER = { simplified: 30, column: 120 * 0.3, slab: 50 };

function heightOf(restraint: BucklingRestraint | undefined): number {
  if (!restraint || restraint.clearLength === 0) return 0;
  if (restraint.effectiveLength !== undefined || !restraint.braced) return ownLength(restraint);
  const restrained = restraint.flexibility.every((end) => end <= RESTRAINED);
  return effectiveHeight({ Hw: restraint.clearLength, restrained }).value;
}

type Strip = Omit<LoadedStrip, 'steelArea' | 'steelStrength'>;

const isLikeSlab = ({ strength, thickness, axial }: Strip): boolean =>
  -axial / thickness <= Math.min(0.03 * strength, 2 * MPA);

/** Braced, and compressed over the whole of its thickness. */
const isSimple = ({ axial, moment, thickness, restraint }: Strip): boolean =>
  axial < 0 &&
  moment <= (-axial * thickness) / 6 &&
  (restraint?.braced ?? true) &&
  heightOf(restraint) <= MOST_SLENDER.simplified * thickness;

const termsOf = ({ strength, thickness, restraint }: LoadedStrip, e: number) =>
  [strength / MPA, thickness / MM, heightOf(restraint) / MM, e / MM] as const;

/** 10.7.1(a): under 1% of steel, the bars must be able to carry 0.15 N*. */
function byLeastSteel({ steelArea, steelStrength, thickness }: LoadedStrip): QuickResistance | undefined {
  if (steelArea >= 0.01 * thickness) return undefined;
  const value = (steelArea * steelStrength) / 0.15;
  const steps = () => [
    { symbol: 'Asc', value: steelArea / MM2, unit: 'mm²/m', note: 'under 1%, in a wall that is designed as a column' },
    { symbol: 'N*max', formula: 'Asc fsy / 0.15', value: value * MM, unit: 'kN/m' },
  ];
  return { value, clause: cite('10.7.1(a)'), steps };
}

/** 11.7.4(a), with the Nu of 11.5.1 at its least eccentricity. */
function byTies(strip: LoadedStrip): QuickResistance | undefined {
  if (strip.strength <= 50 * MPA) return undefined;
  const terms = termsOf(strip, 0);
  const value = simplifiedValue(...terms) / 2;
  const note = 'over 50 MPa, more needs its bars tied as in a column';
  const half = { symbol: 'N*max', formula: '0.5 φNu', value, unit: 'kN/m', note };
  return { value: value / MM, clause: cite('11.7.4'), steps: () => [...simplifiedStrength(...terms).steps, half] };
}

export const wallMethods: WallMethods = {
  effectiveHeight({ height, restrained, returns }) {
    const held = returns && { count: returns.count, L1: returns.length / MM };
    const { value, clause, steps } = effectiveHeight({ Hw: height / MM, restrained, returns: held });
    return { value: value * MM, clause, steps };
  },
  bracingForce(compression) {
    const value = Math.max(0.025 * compression, 2e3);
    const steps = [
      { symbol: 'n*', value: compression * MM, unit: 'kN/m', note: 'the vertical load at that level' },
      { symbol: 'h*min', formula: 'max(0.025 n*, 2)', value: value * MM, unit: 'kN/m' },
    ];
    return { value, clause: cite('11.3(b)'), steps };
  },
  simplified(strip) {
    if (!isSimple(strip)) return undefined;
    const terms = termsOf(strip, strip.moment / -strip.axial);
    return {
      value: simplifiedValue(...terms) / MM,
      clause: cite('11.5.1'),
      steps: () => simplifiedStrength(...terms).steps,
    };
  },
  asColumn(strip) {
    if (isLikeSlab(strip)) return undefined;
    if (strip.curtains === 1 && isSimple(strip)) return { value: 0, clause: cite('11.2.1'), steps: () => [] };
    const [steel, ties] = [byLeastSteel(strip), byTies(strip)];
    return steel && ties ? (steel.value < ties.value ? steel : ties) : (steel ?? ties);
  },
  needsTwoMeshes({ strength, thickness, axial, moment, restraint }) {
    const because = (item: string, why: string) => ({
      clause: cite(`11.7.3(${item})`),
      reason: `It has one central mesh, and needs two because ${why}.`,
    });
    const [fc, direct, bent] = [strength, axial / thickness, (6 * moment) / thickness ** 2].map(
      (stress) => stress / MPA,
    );
    if (thickness > THICKEST_WITH_ONE_GRID + 1e-4) return because('a', 'it is over 200 mm thick');
    if (direct > tensileStrength(fc) || direct + bent > flexuralTensileStrength(fc))
      return because('b', 'its loads crack it');
    return restraint?.twoWay && axial < 0 ? because('c', 'it relies on cross walls against buckling') : undefined;
  },
  beyondReach(strip) {
    const { axial, thickness, restraint, curtains } = strip;
    if (axial >= 0 || isSimple(strip)) return undefined;
    const limit = MOST_SLENDER[isLikeSlab(strip) ? 'slab' : 'column'];
    const height = heightOf(restraint?.bracing?.load ? { ...restraint, braced: true } : restraint);
    if (height > limit * thickness) {
      const reason = `Its effective height is ${(height / thickness).toFixed(0)} thicknesses. Over ${limit} it needs a rigorous analysis, which is not made.`;
      return { clause: cite('10.5.1, 11.1'), reason };
    }
    const reason = 'It is beyond the simplified method, and with one central mesh it may not be designed as a column.';
    return curtains === 1 && !isLikeSlab(strip) ? { clause: cite('11.2.1'), reason } : undefined;
  },
};
