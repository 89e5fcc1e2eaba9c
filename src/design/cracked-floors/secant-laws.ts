// A section with its bars, as the law by which it softens in a nonlinear analysis (EN 1992-1-1 7.4.3).
import type { Aged, BentSide, SecantLaw } from '../../analysis/cracking/solve-floors.js';
import type { Bar } from '../../sections/section.js';
import { type AgedConcrete, creptSections } from '../beam/long-term.js';
import { type Concrete, FACES, senseOf } from '../beam/reinforced-section.js';

export interface Reinforced {
  readonly concrete: Concrete;
  readonly bars: readonly Bar[];
  readonly aged: AgedConcrete;
}

/** Over the depth: the strain that ends Oliveira's diagrams too. */
const BREAKING_STRAIN = 0.01;
/** Of its uncracked stiffness: what a face with no bars keeps. */
const UNREINFORCED = 1e-4;

/**
 * Under less than its peak load, a section lies on the secant to that peak. ζ = 1 − β (Mcr/M)² begins where it is 0,
 * at √β Mcr, so that the law has no jump.
 */
export function secantLaw({ concrete, bars, aged }: Reinforced, { creep, shrinkage, bond, ofPeak }: Aged): SecantLaw {
  const { strengths, laws } = aged.context;
  const depth = concrete.top - concrete.bottom;
  const sections = FACES.map((face) => creptSections(concrete, bars, face, aged)(creep));
  const [sagging, hogging] = sections.map(({ uncracked, cracked, crackingMoment }, side): BentSide => {
    const reach = Math.max(...bars.map(({ at }) => senseOf(FACES[side]) * (cracked.axis - at[1])));
    const isHeld = reach > 0 && cracked.stiffness > UNREINFORCED * uncracked.stiffness;
    return {
      cracking: ofPeak * Math.sqrt(bond) * crackingMoment,
      cracked: isHeld ? cracked.stiffness : UNREINFORCED * uncracked.stiffness,
      yielding: isHeld ? (ofPeak * cracked.stiffness * strengths.steel) / (laws.steel.modulus * reach) : 0,
      breaking: (ofPeak * BREAKING_STRAIN) / depth,
      shrinkage: isHeld ? shrinkage * cracked.shrinkageCurvature : 0,
    };
  });
  const [{ uncracked }] = sections;
  return {
    whole: { stiffness: uncracked.stiffness, shrinkage: shrinkage * uncracked.shrinkageCurvature },
    sagging,
    hogging,
  };
}

/**
 * Of a column or a wall, by the mean stress that presses it. It only softens, as its softer face does: its own checks
 * say whether it holds.
 */
export function restraintLaw(section: Reinforced, age: Aged): (pressure: number) => SecantLaw {
  const { sagging, hogging } = secantLaw(section, age);
  const [first, cracked] = [Math.min(sagging.cracking, hogging.cracking), Math.min(sagging.cracked, hogging.cracked)];
  return (pressure) => {
    const cracking = first * Math.max(0, 1 + pressure / (Math.sqrt(age.bond) * section.aged.crackingStress));
    const side = { cracking, cracked, yielding: Infinity, breaking: Infinity, shrinkage: 0 };
    return { sagging: side, hogging: side };
  };
}
